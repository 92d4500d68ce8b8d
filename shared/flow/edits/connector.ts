// Edits of the connector that a card goes through, and of the action that it runs.
import type { ValueObject } from '../../values/value.ts';
import type { Flow } from '../flow.ts';
import { withoutLostFields } from './lost-fields.ts';
import { updateCard } from './update.ts';

/** Without a name, an HTTP card goes through none. */
export function setConnector(flow: Flow, key: string, connector: string | undefined): Flow {
  return updateCard(flow, key, ({ connector: _old, ...card }) =>
    connector === undefined ? card : { ...card, connector },
  );
}

/** The inputs stay, since an action that was renamed has the same ones. */
export function setAction(flow: Flow, key: string, action: string): Flow {
  return updateCard(flow, key, (card) => ({ ...card, action }));
}

/** Puts another request in the place of all that an HTTP card says. */
export function replaceRequest(flow: Flow, key: string, inputs: ValueObject, connector: string | undefined): Flow {
  const filled = updateCard(flow, key, (card) => ({ ...card, inputs }));
  return withoutLostFields(flow, setConnector(filled, key, connector), key);
}
