// The test input as a form, made from the input schema.
import { clsx } from 'clsx';
import { Plus, X } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { toast } from 'sonner';
import { freeName } from '#shared/flow/edits/add.ts';
import { nameFault } from '#shared/flow/edits/schema.ts';
import { type Attribute, isHeader, typeOfAttribute } from '#shared/types/header-schema.ts';
import { formatPath, type Path } from '#shared/values/path.ts';
import {
  getKey,
  isList,
  isObject,
  type Value,
  type ValueList,
  type ValueObject,
  withKeyRenamed,
} from '#shared/values/value.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { CommitBox, IN_PLACE } from '../../ui/CommitBox.tsx';
import { Note } from '../../ui/Note.tsx';
import { TypeBadge } from '../../ui/TypeBadge.tsx';
import { faultOfValue, withEntry } from './form-value.ts';
import { ValueBox } from './ValueBox.tsx';

const ITEMS_AT_A_TIME = 10;
const ROW = 'grid grid-cols-[minmax(7rem,30%)_minmax(0,1fr)] items-start gap-x-3';
const INSET = 'border-l-2 border-line pl-3';

interface Place<T, Changed = T> {
  readonly path: Path;
  readonly isExtensible: boolean;
  readonly value: T;
  readonly onChange: (value: Changed) => void;
}

/** The whole input, a header or an object. */
export function InputForm(props: Place<ValueObject> & { readonly attributes: readonly Attribute[] }): ReactElement {
  const { attributes, path, isExtensible, value, onChange } = props;
  const extras = Object.keys(value).filter((key) => !attributes.some(({ name }) => name === key));
  const names = [...attributes.map(({ name }) => name), ...extras];
  const [newest, setNewest] = useState<string>();

  function addExtra(): void {
    const name = freeName('field', new Set(names));
    onChange(withEntry(value, name, null));
    setNewest(name);
  }

  function rename(from: string, to: string): boolean {
    const fault = nameFault(
      to,
      names.map((name) => ({ name })),
    );
    if (fault) toast.error(fault);
    else onChange(withKeyRenamed(value, from, to));
    return !fault;
  }

  return (
    <div className="space-y-1.5">
      {attributes.map((attribute) => (
        <Field
          key={attribute.name}
          attribute={attribute}
          path={[...path, attribute.name]}
          isExtensible={isExtensible}
          value={getKey(value, attribute.name)}
          onChange={(part) => onChange(withEntry(value, attribute.name, part))}
        />
      ))}
      {extras.map((name) => {
        const label = formatPath([...path, name]);
        return (
          <div key={name} className={ROW}>
            <CommitBox
              label={`Name of ${label}`}
              value={name}
              startsSelected={name === newest}
              onFocus={() => setNewest(undefined)}
              onCommit={(to) => rename(name, to)}
              className={`${IN_PLACE} -ml-1.25 h-7 italic`}
            />
            <div className="flex gap-1">
              <div className="min-w-0 flex-1">
                <ValueBox
                  label={label}
                  type="*"
                  value={getKey(value, name)}
                  isFaulty={false}
                  onChange={(part) => onChange(withEntry(value, name, part ?? null))}
                />
                {!isExtensible && <Note tone="warning">It is not in the schema, so a run drops it.</Note>}
              </div>
              <IconButton
                icon={X}
                label={`Remove ${label}`}
                onClick={() => onChange(withEntry(value, name, undefined))}
              />
            </div>
          </div>
        );
      })}
      {isExtensible && (
        <Button
          variant="link"
          small
          icon={Plus}
          aria-label={`Add field to ${formatPath(path) || 'the input'}`}
          className="-ml-2"
          onClick={addExtra}
        >
          Add field
        </Button>
      )}
    </div>
  );
}

type FieldProps = Place<Value | undefined> & { readonly attribute: Attribute };

function Field(props: FieldProps): ReactElement {
  const { attribute, path, value = null } = props;
  const { name, required, collection, attributes } = attribute;
  const asHeader = path.length === 1 && isHeader(attribute) && !collection && attributes !== undefined;
  const isNested = asHeader || Boolean(attributes?.length);
  return (
    <div className={clsx(isNested ? 'space-y-0.5' : ROW)}>
      <p className="flex h-7 min-w-0 items-center gap-1.5">
        <span className={clsx('truncate', asHeader ? 'eyebrow' : 'font-medium')}>{name}</span>
        {!asHeader && <TypeBadge type={typeOfAttribute(attribute)} />}
      </p>
      <div className={clsx('min-w-0', isNested && INSET)}>
        {collection && (value === null || isList(value)) ? (
          <Items {...props} value={value ?? []} />
        ) : (
          <Single {...props} />
        )}
        {required && value === null && <p className="text-xs font-medium text-bad">Required.</p>}
      </div>
    </div>
  );
}

/** A value of another kind than the schema asks for is shown as it is, with what is wrong. */
function Single({ attribute, value, ...place }: FieldProps): ReactElement {
  const type = typeOfAttribute(attribute);
  const { attributes = [] } = attribute;
  const hasForm = !type.list && type.name === 'object' && (attributes.length > 0 || isHeader(attribute));
  const object = value ?? {};
  if (hasForm && isObject(object)) return <InputForm {...place} attributes={attributes} value={object} />;
  const fault = faultOfValue(value, type);
  return (
    <>
      <ValueBox
        label={formatPath(place.path)}
        type={type.list ? '*' : type.name}
        value={value}
        isFaulty={fault !== undefined}
        onChange={place.onChange}
      />
      {fault && <Note tone="error">{fault}</Note>}
    </>
  );
}

function Items({
  attribute,
  path,
  isExtensible,
  value,
  onChange,
}: Place<ValueList> & { readonly attribute: Attribute }): ReactElement {
  const [shown, setShown] = useState(ITEMS_AT_A_TIME);
  const label = formatPath(path);
  const hasFields = Boolean(attribute.attributes?.length);
  return (
    <div className="space-y-1">
      {value.slice(0, shown).map((item, index) => (
        <div key={index} className="flex gap-1">
          <div className={clsx('min-w-0 flex-1', hasFields && 'rounded-lg border border-line bg-canvas p-2')}>
            <Single
              attribute={{ ...attribute, collection: false }}
              path={[...path, String(index)]}
              isExtensible={isExtensible}
              value={item}
              onChange={(changed) => onChange(value.with(index, changed ?? null))}
            />
          </div>
          <IconButton icon={X} label={`Remove ${label}.${index}`} onClick={() => onChange(value.toSpliced(index, 1))} />
        </div>
      ))}
      {value.length > shown ? (
        <Button variant="link" small className="-ml-2" onClick={() => setShown(shown + ITEMS_AT_A_TIME)}>
          Show more of {value.length.toLocaleString('en')} items
        </Button>
      ) : (
        <Button
          variant="link"
          small
          icon={Plus}
          aria-label={`Add item to ${label}`}
          className="-ml-2"
          onClick={() => {
            onChange([...value, hasFields ? {} : null]);
            setShown(Math.max(shown, value.length + 1));
          }}
        >
          Add item
        </Button>
      )}
    </div>
  );
}
