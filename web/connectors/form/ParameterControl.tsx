// The control that a parameter asks for. That of an object holds fields, which hold controls in turn.
import { type ReactElement, type ReactNode, useId, useState } from 'react';
import type { FieldState, JudgedForm } from '#shared/connectors/form.ts';
import type { Parameter } from '#shared/connectors/model.ts';
import { controlOf, fallbackOf, typeOfParameter } from '#shared/connectors/parameters.ts';
import type { Path } from '#shared/values/path.ts';
import { getKey, isObject, type Value, type ValueObject } from '#shared/values/value.ts';
import { withEntry } from '../../runs/input/form-value.ts';
import { Note } from '../../ui/Note.tsx';
import { CheckboxControl, MultiselectControl, SelectControl } from './ChoiceControls.tsx';
import { type ControlAttributes, type ControlProps, faultsAt, labelOf, stateAt } from './control.ts';
import { FileControl } from './FileControl.tsx';
import { ItemList } from './ItemList.tsx';
import { SavedPasswordGate } from './SavedPasswordGate.tsx';
import { TextControl } from './TextControl.tsx';

interface InForm {
  /** Of the whole form. It gives the pick lists, and says which of the inner fields are shown. */
  readonly judged: JudgedForm | undefined;
  /** Also marks the required fields that the user has not come to. */
  readonly showsAllFaults?: boolean;
}

interface ParameterControlProps extends InForm, Pick<ControlProps, 'parameter' | 'value' | 'onChange'> {
  /** Its place in the form; at the top, if left out. */
  readonly path?: Path;
  readonly attributes?: Partial<ControlAttributes>;
  /** What `judged` says of that place, if left out. */
  readonly state?: FieldState;
}

/** Without a label, help or faults of its own. */
export function ParameterControl(props: ParameterControlProps): ReactElement {
  const { parameter, value, onChange, judged, showsAllFaults, path = [parameter.name] } = props;
  const state = props.state ?? stateAt(judged, path, parameter);
  const label = props.attributes?.['aria-label'] ?? labelOf(parameter);
  const control = { parameter, value, onChange, state, attributes: { ...props.attributes, 'aria-label': label } };
  const inForm = { judged, showsAllFaults };

  function content(): ReactElement {
    switch (kindOf(parameter, state)) {
      case 'list': {
        const item = itemOf(parameter);
        return (
          <ItemList {...control} blank={item.properties?.length ? {} : undefined}>
            {(row, index, onRow) => (
              <ParameterControl
                {...inForm}
                parameter={item}
                path={[...path, `${index}`]}
                state={{ ...state, isRequired: true }}
                attributes={{ 'aria-label': `${label} ${index + 1}` }}
                value={row}
                onChange={onRow}
              />
            )}
          </ItemList>
        );
      }
      case 'group':
        return (
          <fieldset aria-label={label} className="min-w-0 rounded-lg border border-line bg-canvas/60 p-3">
            <Fields
              {...inForm}
              parameters={parameter.properties ?? []}
              outer={path}
              values={[value, parameter.default].find(isObject) ?? {}}
              onChange={(values) => onChange(Object.keys(values).length === 0 ? undefined : values)}
            />
          </fieldset>
        );
      case 'multiselect':
        return <MultiselectControl {...control} />;
      case 'select':
        return <SelectControl {...control} />;
      case 'checkbox':
        return <CheckboxControl {...control} />;
      case 'file':
        return <FileControl {...control} />;
      case 'text':
        return <TextControl {...control} />;
    }
  }

  if (parameter.controlType !== 'password') return content();
  return <SavedPasswordGate {...control}>{content()}</SavedPasswordGate>;
}

type Kind = 'list' | 'group' | 'multiselect' | 'select' | 'checkbox' | 'file' | 'text';

function kindOf(parameter: Parameter, { choices }: FieldState): Kind {
  const control = controlOf(parameter);
  const type = typeOfParameter(parameter);
  const hasChoices = choices !== undefined || parameter.pickList !== undefined;
  if (type.list) return control === 'multiselect' && hasChoices ? 'multiselect' : 'list';
  if (type.name === 'object' && parameter.properties?.length) return 'group';
  if (hasChoices) return 'select';
  if (control === 'checkbox') return 'checkbox';
  return parameter.dataType === 'file' ? 'file' : 'text';
}

function itemOf({ name, dataType, of, properties, controlType }: Parameter): Parameter {
  return {
    name,
    dataType: dataType === 'array' ? (of ?? (properties?.length ? 'object' : 'any')) : dataType,
    controlType: controlType === 'multiselect' ? undefined : controlType,
    properties,
  };
}

interface FieldsProps extends InForm {
  readonly parameters: readonly Parameter[];
  readonly outer: Path;
  readonly values: ValueObject;
  readonly onChange: (values: ValueObject) => void;
}

/** The fields of one object that are visible. */
export function Fields({ parameters, outer, values, onChange, ...inForm }: FieldsProps): ReactElement {
  return (
    <div className="space-y-4">
      {parameters.map((parameter) => (
        <Field
          {...inForm}
          key={parameter.name}
          parameter={parameter}
          path={[...outer, parameter.name]}
          value={getKey(values, parameter.name) ?? undefined}
          onChange={(value) => onChange(withEntry(values, parameter.name, value))}
        />
      ))}
    </div>
  );
}

function Field(props: ParameterControlProps & { readonly path: Path }): ReactNode {
  const { parameter, path, judged, showsAllFaults, onChange } = props;
  const id = useId();
  const [isTouched, setTouched] = useState(false);
  const state = stateAt(judged, path, parameter);
  if (!state.isVisible) return null;

  const label = labelOf(parameter);
  const faults = faultsAt(judged, path, label).filter(
    (message) => isTouched || showsAllFaults || message !== `${label} is required.`,
  );
  const labelsItself = kindOf(parameter, state) === 'checkbox' && !(state.isRequired && fallbackOf(parameter) === null);
  const attributes = {
    id,
    'aria-invalid': faults.length > 0,
    'aria-required': state.isRequired,
    'aria-describedby': `${id}-notes`,
  };

  function change(value: Value | undefined): void {
    setTouched(true);
    onChange(value);
  }

  return (
    // Not on blur: a fault that appears under a pressed mouse button moves the next control away from the click.
    <div data-faulty={faults.length > 0 || undefined} onKeyDownCapture={({ key }) => key === 'Tab' && setTouched(true)}>
      {!labelsItself && (
        <div className="mb-1.5 flex items-baseline gap-2">
          <label htmlFor={id} className="font-medium wrap-anywhere">
            {label}
          </label>
          {!state.isRequired && <span className="text-xs text-muted">optional</span>}
        </div>
      )}
      <ParameterControl {...props} attributes={attributes} onChange={change} />
      <div id={`${id}-notes`} className="mt-1.5 space-y-1 empty:hidden">
        {faults.map((message) => (
          <Note key={message} tone="error">
            {message}
          </Note>
        ))}
        {parameter.description && <Note>{parameter.description}</Note>}
      </div>
    </div>
  );
}
