// The headers and fields at one level of a schema, each with those inside it.
import { clsx } from 'clsx';
import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { type Address, nameFault, type SchemaKey } from '#shared/flow/edits/schema.ts';
import { type Attribute, isHeader, typeOfAttribute } from '#shared/types/header-schema.ts';
import { Button } from '../../../ui/Button.tsx';
import { Note } from '../../../ui/Note.tsx';
import { AttributeRow } from './AttributeRow.tsx';

export interface SchemaControl {
  readonly side: SchemaKey;
  /** The attribute just added, until its name has had the focus. */
  readonly newest: Address | undefined;
  settle(): void;
  add(parent: Address, index: number, kind: 'header' | 'field'): void;
}

interface AttributeListProps {
  readonly control: SchemaControl;
  readonly attributes: readonly Attribute[];
  readonly parent: Address;
}

export function AttributeList({ control, attributes, parent }: AttributeListProps): ReactElement {
  return (
    <div className="space-y-1.5 empty:hidden">
      {attributes.map((attribute, index) => {
        const address = [...parent, index];
        const asHeader = parent.length === 0 && isHeader(attribute);
        const inner = attribute.attributes ?? [];
        const fault = nameFault(attribute.name, attributes.slice(0, index));
        return (
          <fieldset
            key={address.join()}
            aria-label={`${asHeader ? 'Header' : 'Field'} ${attribute.name}`}
            className={clsx('min-w-0 space-y-1.5', asHeader && 'rounded-lg border border-line bg-canvas p-2 pb-1')}
          >
            <AttributeRow
              side={control.side}
              attribute={attribute}
              address={address}
              asHeader={asHeader}
              isLast={index === attributes.length - 1}
              isNew={control.newest?.join() === address.join()}
              onNameFocus={control.settle}
            />
            {fault && <Note tone="error">{fault}</Note>}
            {(asHeader || typeOfAttribute(attribute).name === 'object') && (
              <div className={clsx('space-y-0.5', !asHeader && 'ml-1.5 border-l border-line-strong pl-2')}>
                <AttributeList control={control} attributes={inner} parent={address} />
                <Button
                  variant="link"
                  small
                  icon={Plus}
                  aria-label={`Add field to ${attribute.name}`}
                  onClick={() => control.add(address, inner.length, 'field')}
                  className="-ml-1"
                >
                  Add field
                </Button>
              </div>
            )}
          </fieldset>
        );
      })}
    </div>
  );
}
