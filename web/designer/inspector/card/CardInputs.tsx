// The inputs that a card's definition names.
import type { ReactElement } from 'react';
import { request } from '#shared/cards/http/request.ts';
import { RECORD_CARDS } from '#shared/cards/record/family.ts';
import type { Analysis } from '#shared/check/analysis.ts';
import { LINK } from '#shared/connectors/link.ts';
import type { PlacedCard } from '#shared/flow/outline.ts';
import { actionNameOf, actionOf, isActionCard } from '../../state/action.ts';
import { hasDynamicFields } from '../../state/links.ts';
import { ConnectorField } from '../connector/ConnectorField.tsx';
import { HttpFields } from '../connector/HttpFields.tsx';
import { ListingNote } from '../connector/ListingNote.tsx';
import { ParameterFields } from '../connector/ParameterFields.tsx';
import { InputField } from '../field/InputField.tsx';
import { ChildFlowField } from './ChildFlowField.tsx';
import { RecordFields } from './RecordFields.tsx';

export function CardInputs(props: { readonly placed: PlacedCard; readonly analysis: Analysis }): ReactElement {
  const { placed } = props;
  const { card, definition } = placed;
  if (card.brick === request.brick) {
    return (
      <>
        <ConnectorField placed={placed} />
        <HttpFields {...props} />
      </>
    );
  }
  if (RECORD_CARDS.some(({ brick }) => brick === card.brick)) return <RecordFields {...props} />;
  if (isActionCard(card)) {
    const parameters = definition?.takes ? undefined : actionOf(card)?.inputParameters;
    return (
      <>
        <ConnectorField placed={placed} />
        {hasDynamicFields(card[LINK]) && <ListingNote action={actionNameOf(card)} />}
        {parameters && <ParameterFields {...props} key={card.action} parameters={parameters} />}
      </>
    );
  }
  return (
    <>
      {Object.entries(definition?.inputs ?? {}).map(([name, field]) =>
        field.kind === 'flow' ? (
          <ChildFlowField key={name} placed={placed} name={name} field={field} />
        ) : (
          <InputField {...props} key={name} name={name} />
        ),
      )}
    </>
  );
}
