// What a flow needs from outside its file: the stored flows that it calls, the actions of connectors, and forms.
import { childFlowFields, findCard } from '../cards/catalogue.ts';
import {
  ACTION_BRICK,
  type ActionLink,
  type ActionLinks,
  type ActionName,
  keyOfAction,
  LINK,
} from '../connectors/link.ts';
import type { Forms } from '../records/form.ts';
import { loadCalledFlows, type StoredFlows } from './called-flows.ts';
import type { Card, Flow, HelperFlow } from './flow.ts';
import { readChildInput, writeChildInput } from './input.ts';
import { outlineOf, type PlacedCard } from './outline.ts';
import { givenInputs, inputOf } from './references.ts';

const WALK_START = /(?<![\w$])_ *\(/;

export interface DependencySource {
  flow(name: string): Promise<Flow | undefined>;
  action(name: ActionName): Promise<ActionLink>;
  forms?(): Promise<Forms>;
}

/** The flows in it are linked, and so ready to be checked and compiled. */
export interface LoadedFlow {
  readonly flow: Flow;
  readonly stored: StoredFlows;
  readonly links: ActionLinks;
  /** For a flow that uses records. */
  readonly forms?: Forms;
}

export async function loadFlow(flow: Flow, source: DependencySource): Promise<LoadedFlow> {
  const stored = await loadCalledFlows(flow, source.flow);
  const links = new Map<string, ActionLink>();
  for (const name of [flow, ...stored.values()].flatMap(actionsIn)) {
    if (!links.has(keyOfAction(name))) links.set(keyOfAction(name), await source.action(name));
  }
  const forms = [flow, ...stored.values()].some(usesRecords) ? await source.forms?.() : undefined;
  return { ...linkAll({ flow, stored, links }), forms };
}

export function linkAll({ flow, stored, links }: LoadedFlow): LoadedFlow {
  const linked = [...stored].map(([name, each]) => [name, linkActions(each, links)] as const);
  return { flow: linkActions(flow, links), stored: new Map(linked), links };
}

/** Those of the flow's cards and of its helpers' cards. */
export function actionsIn(flow: HelperFlow): readonly ActionName[] {
  const cards = [...outlineOf(flow).cards.values()].filter(({ card }) => needsLink(card));
  return [...cards.map(({ card }) => nameOn(card)), ...(flow.flows ?? []).flatMap(actionsIn)];
}

/** Whether it, or a helper, has a record card or a script with a dot walk. */
export function usesRecords(flow: HelperFlow): boolean {
  const walks = (placed: PlacedCard): boolean =>
    givenInputs(placed).some((name) => {
      const input = inputOf(placed, name);
      return input.form === 'script' && WALK_START.test(input.source);
    });
  const cards = [...outlineOf(flow).cards.values()];
  return (
    cards.some((placed) => placed.card.brick.startsWith('record.') || walks(placed)) ||
    (flow.flows ?? []).some(usesRecords)
  );
}

/** Gives the flow itself if its cards have these links already. */
export function linkActions<F extends HelperFlow>(flow: F, links: ActionLinks): F {
  if (links.size === 0) return flow;
  const cards = linkCards(flow.cards, links);
  const flows = flow.flows && mapSharing(flow.flows, (helper) => linkActions(helper, links));
  return cards === flow.cards && flows === flow.flows ? flow : { ...flow, cards, ...(flows && { flows }) };
}

function needsLink({ brick, connector }: Card): boolean {
  return brick === ACTION_BRICK || (brick === 'http.request' && Boolean(connector));
}

function nameOn({ brick, connector = '', action = '' }: Card): ActionName {
  return { connector, action: brick === ACTION_BRICK ? action : '' };
}

function linkCards(cards: readonly Card[], links: ActionLinks): readonly Card[] {
  return mapSharing(cards, (card) => {
    if (needsLink(card)) {
      const link = links.get(keyOfAction(nameOn(card)));
      return link === card[LINK] ? card : { ...card, [LINK]: link };
    }
    const changed = childFlowFields(findCard(card.brick)).flatMap(([name]) => {
      const raw = card.inputs[name];
      const child = readChildInput(raw);
      if (child.form !== 'inline') return [];
      const inner = linkCards(child.cards, links);
      return inner === child.cards ? [] : [[name, writeChildInput(raw, inner)] as const];
    });
    return changed.length === 0 ? card : { ...card, inputs: { ...card.inputs, ...Object.fromEntries(changed) } };
  });
}

function mapSharing<T>(items: readonly T[], change: (item: T) => T): readonly T[] {
  const changed = items.map(change);
  return changed.every((item, index) => item === items[index]) ? items : changed;
}
