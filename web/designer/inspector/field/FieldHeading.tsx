// A field's name, its type, and the switch between Value and Script.
import { memo, type ReactElement, type ReactNode } from 'react';
import { type FieldType, isAny } from '#shared/types/field-type.ts';
import { labelOf } from '../../../connectors/form/control.ts';
import { Segmented } from '../../../ui/Segmented.tsx';
import { TypeBadge } from '../../../ui/TypeBadge.tsx';
import { useStableHandler } from '../../../ui/use-stable-handler.ts';
import { TypeSelect } from '../controls/TypeSelect.tsx';
import { typeOf } from './draft.ts';
import type { FieldModel } from './field-model.ts';

/** The views that are not one box of text. */
export type Guided = 'Pairs' | 'Form';
export type View = Guided | 'Value' | 'Script';

const VIEWS: readonly View[] = ['Value', 'Script'];
const VIEWS_WITH: Record<Guided, readonly View[]> = { Pairs: ['Pairs', ...VIEWS], Form: ['Form', ...VIEWS] };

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
  readonly guided: Guided | undefined;
  readonly onView: (view: View) => void;
}

export function FieldHeading({ model, title, view, guided, onView }: FieldHeadingProps): ReactElement {
  const { placed, name, field, draft, change, isUnderHeader, declared } = model;
  const show = useStableHandler(onView);
  const declare = useStableHandler((chosen: FieldType) =>
    change({ ...draft, reading: 'auto', type: isAny(chosen) ? undefined : chosen }),
  );

  const label = declared ? labelOf(declared.parameter) : name;
  const heading = title ?? (
    <span title={name} className="mr-0.5 truncate font-medium">
      {label}
    </span>
  );
  if (field?.kind === 'script') return <span className="flex min-w-0 flex-1">{heading}</span>;

  const type = typeOf(draft, field);
  // Where the card itself asks for a type, there is none to declare.
  const asked = field ? undefined : placed.definition?.added?.type;
  const canDeclare = !(field ?? asked) || draft.type !== undefined || (isAny(type) && draft.form === 'script');
  return (
    <>
      {heading}
      {canDeclare && <DeclaredType {...type} field={name} onChange={declare} />}
      {!canDeclare && guided !== 'Form' && <TypeBadge type={asked ?? type} />}
      <span className="flex-1" />
      {!isUnderHeader && (
        <ViewSwitch
          label={`How ${name} is given`}
          choices={guided ? VIEWS_WITH[guided] : VIEWS}
          value={view}
          onChange={show}
        />
      )}
    </>
  );
}
