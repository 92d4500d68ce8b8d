// Runs flows with one connector, named "crm", in a world that is made up on the spot.
import { checkFlow } from '../check/check-flow.ts';
import { compileFlow } from '../engine/compile.ts';
import { card, flowOf, jsonReply, worldOf } from '../engine/engine.fixture.ts';
import { byCall, journaledHost } from '../engine/journal.ts';
import { Reporter } from '../engine/reporter.ts';
import { Run } from '../engine/run.ts';
import { loadFlow } from '../flow/dependencies.ts';
import { DEFAULT_LIMITS } from '../runtime/limits.ts';
import { findLink } from './link.ts';
import { splitPasswords } from './passwords.ts';
import { Performer } from './performer.ts';
import { readConnectorType } from './read.ts';
import { Sessions } from './sessions.ts';

export const BASE = 'https://crm.test/v1';

export const actionCard = (action, inputs = {}) =>
  card('act', 'connector.action', inputs, { connector: 'crm', action });

export function connectorWith(written, values = {}, answer = (_request) => jsonReply({})) {
  const type = readConnectorType({ name: 'type', script: `[baseUrl: '${BASE}']`, ...written }, '');
  const passwords = splitPasswords(type.parameters, values).passwords.map(([, value]) => value);
  const state = { type, values, passwords, generation: 'first', session: null, instanceJson: null };
  const requests = [];
  const world = worldOf({ http: async (_call, request) => requests.push(request) && answer(request) });
  const vault = {
    connector: async () => ({ ...state }),
    claim: async () => true,
    release: async ({ next }, kept) => void (kept && Object.assign(state, kept, { generation: next })),
  };
  const sessions = new Sessions(vault, { world, limits: DEFAULT_LIMITS });
  const source = {
    connectorNames: async () => ['crm'],
    typeOf: async (name) => (name === 'crm' ? 'type' : undefined),
    actionNames: async () => type.actions.map(({ name }) => name),
    action: async (_type, name) => type.actions.find((action) => action.name === name),
  };
  const load = async (cards) =>
    (await loadFlow(flowOf(cards), { flow: async () => undefined, action: (name) => findLink(source, name) })).flow;

  return {
    state,
    requests,
    urls: () => requests.map(({ url }) => url.replace(BASE, '')),
    problems: async (cards) => checkFlow(await load(cards)),
    async run(cards, { input = null, known = [] } = {}) {
      const [entries, events] = [[], []];
      const journal = { known: byCall(known), write: async (entry) => void entries.push(entry) };
      const performer = new Performer(world, sessions, journal);
      const host = journaledHost({ ...world, action: (...asked) => performer.perform(...asked) }, journal);
      const watcher = new Reporter((event) => events.push(event));
      return { ...(await new Run(compileFlow(await load(cards)), { input, host, watcher }).start()), entries, events };
    },
  };
}
