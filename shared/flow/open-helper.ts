// A helper flow, opened as a flow of its own, so that every edit and the canvas work on it unchanged.
import { childFlowFields } from '../cards/catalogue.ts';
import type { FlowField } from '../cards/definition.ts';
import { type Card, type Flow, FORMAT } from './flow.ts';
import { readChildInput } from './input.ts';
import { AS_HELPER, keyOfCalled, loopNames, type Outlined, outlineOf, type PlacedCard } from './outline.ts';

export interface Call {
  /** The helper that the calling card stands in; `undefined` for the flow itself. */
  readonly within: string | undefined;
  readonly key: string;
  readonly card: Card;
  readonly input: string;
  readonly field: FlowField;
}

const opened = new WeakMap<Flow, Map<string, Flow & Outlined>>();

/** Without a name, the flow itself. `undefined` if it has no such helper. */
export function openHelper(flow: Flow, name: string | undefined): Flow | undefined {
  if (name === undefined) return flow;
  const helper = flow.flows?.find((each) => each.name === name);
  if (!helper) return undefined;
  const known = opened.get(flow) ?? new Map<string, Flow & Outlined>();
  const sheet = known.get(name) ?? {
    ...helper,
    format: FORMAT,
    // They are the flow's, but follow the renaming of a helper's cards too.
    ...(flow.tests && { tests: flow.tests }),
    [AS_HELPER]: { name, loopNames: namesGivenTo(flow, name, helper.variant?._key) },
  };
  opened.set(flow, known.set(name, sheet));
  return sheet;
}

/** Carries out an edit in a helper or, without a name, in the flow itself. */
export function inHelper(flow: Flow, name: string | undefined, change: (opened: Flow) => Flow): Flow {
  if (name === undefined) return change(flow);
  const before = openHelper(flow, name);
  const after: (Flow & Outlined) | undefined = before && change(before);
  if (!after || after === before) return flow;
  const { format: _format, tests, [AS_HELPER]: _mark, ...helper } = after;
  const flows = flow.flows ?? [];
  const index = flows.findIndex((each) => each.name === name);
  return { ...flow, flows: flows.with(index, helper), ...(tests && { tests }) };
}

/** The name of the helper that a card's key leads into. */
export function helperOfKey({ flows = [] }: Flow, key: string): string | undefined {
  return flows.find(({ name }) => key.startsWith(`${keyOfCalled(name)}/`))?.name;
}

/** A card of the flow, or of one of its helpers. */
export function findPlaced(flow: Flow, key: string): PlacedCard | undefined {
  return outlineOf(openHelper(flow, helperOfKey(flow, key)) ?? flow).cards.get(key);
}

/** The cards of the flow and its helpers that call a flow by this name. */
export function callsOf(flow: Flow, name: string): readonly Call[] {
  return [flow, ...(flow.flows ?? [])].flatMap((holder) => {
    const within = holder === flow ? undefined : holder.name;
    const prefix = within === undefined ? '' : `${keyOfCalled(within)}/`;
    return [...outlineOf(holder).cards.values()].flatMap(({ key, card, definition }) =>
      childFlowFields(definition).flatMap(([input, field]) => {
        const child = readChildInput(card.inputs[input]);
        return child.form === 'named' && child.name === name ? [{ within, key: prefix + key, card, input, field }] : [];
      }),
    );
  });
}

/** A helper that nothing calls yet is taken to be meant for a list. */
function namesGivenTo(flow: Flow, name: string, itemName: string | undefined): readonly string[] {
  const calls = callsOf(flow, name);
  if (calls.length === 0) return [itemName || 'item', 'index'];
  return [...new Set(calls.flatMap(({ card, field }) => loopNames(field, itemName || card.item)))];
}
