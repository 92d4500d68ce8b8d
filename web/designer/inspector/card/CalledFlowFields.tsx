// The input schema of the flow or action that a card calls, as fields of that card.

import { type ReactElement, useRef } from 'react';
import type { ValueField } from '#shared/cards/definition.ts';
import { anyField } from '#shared/cards/fields.ts';
import type { Analysis } from '#shared/check/analysis.ts';
import { partsOf } from '#shared/flow/edits/parts.ts';
import type { PlacedCard } from '#shared/flow/outline.ts';
import { type Attribute, hasFields, typeOfAttribute } from '#shared/types/header-schema.ts';
import { Note } from '../../../ui/Note.tsx';
import { isActionCard } from '../../state/action.ts';
import { Section } from '../controls/Section.tsx';
import { FaultNotes } from '../field/FieldNotes.tsx';
import { InputField } from '../field/InputField.tsx';
import { useFaultsAt } from '../field/use-faults.ts';
import { useSpotlight } from '../field/use-spotlight.ts';

interface ArgumentProps {
  readonly placed: PlacedCard;
  readonly analysis: Analysis;
  readonly attribute: Attribute;
}

/** A field that has no header, or a header that is given as a whole. */
export function Argument({ attribute, ...card }: ArgumentProps): ReactElement {
  return <InputField {...card} name={attribute.name} asked={fieldFor(attribute)} />;
}

export function HeaderSection(props: ArgumentProps): ReactElement {
  return (
    <Section
      title={props.attribute.name}
      hint={`Header of the ${isActionCard(props.placed.card) ? 'action' : 'called flow'}`}
    >
      {partsOf(props.placed, props.attribute.name) ? (
        <HeaderFields {...props} />
      ) : (
        <>
          <Argument {...props} />
          <Note>It is given as a whole. Clear it to fill in its fields one by one.</Note>
        </>
      )}
    </Section>
  );
}

function HeaderFields({ attribute: { name, attributes = [] }, ...card }: ArgumentProps): ReactElement {
  const { key } = card.placed;
  const faults = useFaultsAt(key, name);
  const group = useRef<HTMLDivElement>(null);
  useSpotlight(key, name, group);
  return (
    <div ref={group} className="space-y-3">
      {attributes.map((field) => (
        <InputField {...card} key={field.name} name={field.name} header={name} asked={fieldFor(field)} />
      ))}
      <div className="space-y-1 empty:hidden">
        <FaultNotes faults={faults} />
      </div>
    </div>
  );
}

function fieldFor(attribute: Attribute): ValueField {
  const fields = hasFields(attribute) ? [] : (attribute.attributes ?? []).map(({ name }) => name);
  const help = fields.length > 0 ? `With the fields ${fields.join(', ')}.` : '';
  return { ...anyField(help, attribute.required ? undefined : null), type: typeOfAttribute(attribute) };
}
