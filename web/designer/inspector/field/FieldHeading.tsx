// A field's name, its type, and the switch between Value and Script.
import { memo, type ReactElement, type ReactNode } from 'react';
import { type FieldType, isAny } from '#shared/types/field-type.ts';
import { Segmented } from '../../../ui/Segmented.tsx';
import { TypeBadge } from '../../../ui/TypeBadge.tsx';
import { TypeSelect } from '../controls/TypeSelect.tsx';
import { useStableHandler } from '../controls/use-stable-handler.ts';
import { typeOf } from './draft.ts';
import type { FieldModel } from './field-model.ts';

export type View = 'Pairs' | 'Value' | 'Script';

const VIEWS: readonly View[] = ['Value', 'Script'];
const VIEWS_WITH_PAIRS: readonly View[] = ['Pairs', ...VIEWS];

// A keystroke renders every field of its card, and these are the costly parts of each.
const ViewSwitch = memo(Segmented<View>);
const DeclaredType = memo(function DeclaredType(
  props: FieldType & { readonly field: string; readonly onChange: (type: FieldType) => void },
): ReactElement {
  const { field, onChange, ...type } = props;
  return <TypeSelect label={`Type of ${field}`} type={type} onChange={onChange} />;
});

interface FieldHeadingProps {
  readonly model: FieldModel;
  readonly title: ReactNode;
  readonly view: View;
  readonly offersPairs: boolean;
  readonly onView: (view: View) => void;
}

export function FieldHeading({ model, title, view, offersPairs, onView }: FieldHeadingProps): ReactElement {
  const { placed, name, field, draft, change, isUnderHeader } = model;
  const show = useStableHandler(onView);
  const declare = useStableHandler((chosen: FieldType) =>
    change({ ...draft, reading: 'auto', type: isAny(chosen) ? undefined : chosen }),
  );

  const heading = title ?? <span className="mr-0.5 truncate font-medium">{name}</span>;
  if (field?.kind === 'script') return <span className="flex min-w-0 flex-1">{heading}</span>;

  const type = typeOf(draft, field);
  // Where the card itself asks for a type, there is none to declare.
  const asked = field ? undefined : placed.definition?.added?.type;
  const canDeclare = !(field ?? asked) || draft.type !== undefined || (isAny(type) && draft.form === 'script');
  return (
    <>
      {heading}
      {canDeclare ? <DeclaredType {...type} field={name} onChange={declare} /> : <TypeBadge type={asked ?? type} />}
      <span className="flex-1" />
      {!isUnderHeader && (
        <ViewSwitch
          label={`How ${name} is given`}
          choices={offersPairs ? VIEWS_WITH_PAIRS : VIEWS}
          value={view}
          onChange={show}
        />
      )}
    </>
  );
}
