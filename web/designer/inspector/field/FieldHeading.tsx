import type { ReactElement, ReactNode } from 'react';
import type { FieldType } from '#shared/types/field-type.ts';
import { Segmented } from '../../../ui/Segmented.tsx';
import { TypeBadge } from '../../../ui/TypeBadge.tsx';
import { TypeSelect } from '../controls/TypeSelect.tsx';
import { typeOf } from './draft.ts';
import type { FieldModel } from './field-model.ts';

export type View = 'Pairs' | 'Value' | 'Script';

interface FieldHeadingProps {
  readonly model: FieldModel;
  readonly title: ReactNode;
  readonly view: View;
  readonly offersPairs: boolean;
  readonly onView: (view: View) => void;
}

/** A field's name, its type, and the switch between Value and Script. */
export function FieldHeading({ model, title, view, offersPairs, onView }: FieldHeadingProps): ReactElement {
  const { name, field, draft, change } = model;
  const type = typeOf(draft, field);
  const views: readonly View[] = offersPairs ? ['Pairs', 'Value', 'Script'] : ['Value', 'Script'];
  const heading = title ?? <span className="mr-0.5 truncate font-medium">{name}</span>;
  if (field?.kind === 'script') return <span className="flex min-w-0 flex-1">{heading}</span>;

  // Where the card itself asks for a type, there is none to declare.
  const isOpenType = field?.kind !== 'value' || (field.type.name === '*' && !field.type.list);
  const canDeclare = !field || draft.type !== undefined || (isOpenType && draft.form === 'script');

  function declare(chosen: FieldType): void {
    change({ ...draft, reading: 'auto', type: chosen.name === '*' && !chosen.list ? undefined : chosen });
  }

  return (
    <>
      {heading}
      {canDeclare ? <TypeSelect label={`Type of ${name}`} type={type} onChange={declare} /> : <TypeBadge type={type} />}
      <span className="flex-1" />
      <Segmented label={`How ${name} is given`} choices={views} value={view} onChange={onView} />
    </>
  );
}
