// A card's form, made from its definition.

import { type ReactElement, useRef } from 'react';
import { request } from '#shared/cards/http/request.ts';
import { shapeOfScope } from '#shared/check/analysis.ts';
import { namedCall } from '#shared/flow/named-call.ts';
import type { PlacedCard } from '#shared/flow/outline.ts';
import { hasFields } from '#shared/types/header-schema.ts';
import { PasteCurlButton } from '../../curl/PasteCurlButton.tsx';
import { argumentsOf } from '../../state/arguments.ts';
import { calledSchemaOf } from '../../state/called-flow.ts';
import { useDesigner } from '../../state/designer-store.ts';
import { Section } from '../controls/Section.tsx';
import { DataTree } from '../data/DataTree.tsx';
import { LastField } from '../data/insertion.ts';
import { AddedFields } from './AddedFields.tsx';
import { Argument, HeaderSection } from './CalledFlowFields.tsx';
import { CardHeader } from './CardHeader.tsx';
import { CardInputs } from './CardInputs.tsx';
import { CardOutputs } from './CardOutputs.tsx';

export function CardInspector({ placed }: { readonly placed: PlacedCard }): ReactElement {
  const { card, definition } = placed;
  const analysis = useDesigner((state) => state.analysis);
  const called = useDesigner((state) => calledSchemaOf(state, placed));
  const passed = argumentsOf(placed, called);
  const lastField = useRef(null);
  // A card's number outlasts a rename, which its key does not.
  const identity = `${placed.number} ${card.brick}`;
  // Outputs that the user adds are the work on that card, and so come before the data.
  const outputs = <CardOutputs placed={placed} analysis={analysis} />;

  return (
    <LastField value={lastField}>
      <CardHeader placed={placed} />
      <div key={identity}>
        <Section
          title={definition?.headers?.inputs ?? 'Inputs'}
          action={card.brick === request.brick && <PasteCurlButton cardKey={placed.key} />}
        >
          <CardInputs placed={placed} analysis={analysis} />
          {passed
            .filter((top) => !hasFields(top))
            .map((top) => (
              <Argument key={top.name} placed={placed} analysis={analysis} attribute={top} />
            ))}
          <AddedFields placed={placed} analysis={analysis} called={called} />
        </Section>
        {passed.filter(hasFields).map((top) => (
          <HeaderSection key={top.name} placed={placed} analysis={analysis} attribute={top} />
        ))}
        {definition?.addedOutputs && outputs}
        <Section title="Available data" hint="Click or drag into a field">
          <DataTree root={shapeOfScope(analysis, namedCall(placed)?.viewpoint ?? placed)} />
        </Section>
        {!definition?.addedOutputs && outputs}
      </div>
    </LastField>
  );
}
