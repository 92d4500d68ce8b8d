// Edits of the list of a flow's helpers. Those of a helper's cards go through `inHelper`.
import type { Flow, HelperFlow } from '../flow.ts';
import { rekeyLayout } from '../layout.ts';
import { callsOf, inHelper } from '../open-helper.ts';
import { keyOfCalled } from '../outline.ts';
import { flowNameSchema } from '../read-flow.ts';
import { setChildFlow } from './fields.ts';
import { rekeyTests } from './tests.ts';
import { EditRefused } from './update.ts';

export function addHelper(flow: Flow, helper: HelperFlow): Flow {
  checkHelperName(flow, helper.name);
  return { ...flow, flows: [...(flow.flows ?? []), helper] };
}

/** The cards that call it follow. */
export function renameHelper(flow: Flow, from: string, to: string): Flow {
  if (from === to) return flow;
  checkHelperName(flow, to);
  if (callsOf(flow, to).length > 0) {
    throw new EditRefused(`A card already calls a flow named "${to}", and would call this helper instead.`);
  }
  const followed = callsOf(flow, from).reduce(
    (edited, { within, key, input }) => inHelper(edited, within, (holder) => setChildFlow(holder, key, input, to)),
    flow,
  );
  const keys = [keyOfCalled(from), keyOfCalled(to)] as const;
  return inHelper(rekeyTests(followed, ...keys), from, (helper) => ({ ...rekeyLayout(helper, ...keys), name: to }));
}

/** The cards that call it stay as they are, for the checker to point out. */
export function removeHelper({ flows = [], ...flow }: Flow, name: string): Flow {
  const others = flows.filter((helper) => helper.name !== name);
  return others.length > 0 ? { ...flow, flows: others } : flow;
}

function checkHelperName({ flows = [] }: Flow, name: string): void {
  if (!flowNameSchema.safeParse(name).success) throw new EditRefused(`"${name}" cannot name a flow.`);
  if (flows.some((helper) => helper.name === name)) throw new EditRefused(`There is already a helper flow "${name}".`);
}
