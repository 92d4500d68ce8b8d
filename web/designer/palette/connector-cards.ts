// The cards that a connector offers: a request through it, and each of its actions.
import type { ConnectorSummary } from '#shared/api/connectors.ts';
import { action } from '#shared/cards/connector/action.ts';
import { request } from '#shared/cards/http/request.ts';
import type { NewCard } from '#shared/flow/edits/add.ts';
import { partsOfName } from './words.ts';

/** About what the title of a card has room for. */
const LONGEST_ID = 24;

export function cardsOfConnector({ name: connector, actions }: ConnectorSummary): readonly NewCard[] {
  return [
    {
      ...request,
      help: 'Calls any address of the service, with the sign-in of this connector.',
      preset: { connector },
    },
    ...actions.map(({ name, description }) => ({
      ...action,
      title: name,
      help: description,
      defaultId: idOfAction(name),
      preset: { connector, action: name },
    })),
  ];
}

/** `issues/list-for-repo` gives `issuesListForRepo`, which a script can walk without brackets. */
export function idOfAction(name: string): string {
  const [first = '', ...others] = partsOfName(name);
  let id = /^\p{L}/u.test(first) ? first : action.defaultId + first;
  for (const word of others) {
    if (id.length + word.length > LONGEST_ID) break;
    id += word.replace(/^./u, (letter) => letter.toUpperCase());
  }
  return id;
}

/** Sets a card of the palette apart from all others. */
export function keyOfCard({ brick, preset }: NewCard): string {
  return preset ? JSON.stringify([preset.connector, preset.action]) : brick;
}

/** With its connector, if it has one. */
export function labelOfCard({ title, preset }: NewCard): string {
  return preset ? `${preset.connector} · ${title}` : title;
}
