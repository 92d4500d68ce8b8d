// Asks for a card to add: anywhere, between two cards, or at the loose end of a wire.
import { toast } from 'sonner';
import type { NewCard, Slot } from '#shared/flow/edits/add.ts';
import { frameOf } from '#shared/flow/edits/bindings.ts';
import { type Outlet, sourceOf } from '#shared/flow/edits/reach.ts';
import { feed, inletFor, type Match, outletFor, outputFor, type Passage, splice } from '#shared/flow/edits/splice.ts';
import { EditRefused, frameAt } from '#shared/flow/edits/update.ts';
import type { Flow } from '#shared/flow/flow.ts';
import type { Point } from '#shared/flow/layout.ts';
import { indexIn, outlineOf } from '#shared/flow/outline.ts';
import { sameContent } from '#shared/values/compare.ts';
import { formatPath } from '#shared/values/path.ts';
import { addNewCard } from '../actions.ts';
import { currentBoard, currentScene } from '../canvas-store.ts';
import type { Landing } from '../scene/landing.ts';
import { type Gap, gapAt, slotIn, wantedAt } from '../wiring/gap.ts';
import { findPort, planFrom, shapeOfOutlet, type WireEnd } from '../wiring/plan.ts';
import { cardChoices, type Suitability } from './card-choices.ts';
import { ask } from './question.ts';

/** Where the user pointed: in the window, and in the flow. */
export interface Spot {
  readonly at?: Point;
  readonly landing?: Landing;
}

export function askForCard({ at, landing }: Spot = {}): void {
  ask({ title: 'Add a card', at, choices: cardChoices((card) => addNewCard(card, landing)) });
}

export function gapOfEdge(id: string | null): Gap | undefined {
  const { edges } = currentScene();
  const edge = edges.get(id ?? '');
  return edge && gapAt(edge, edges, currentBoard());
}

export function askToInsert(edgeId: string | null, at?: Point): void {
  const gap = gapOfEdge(edgeId);
  if (!gap) return;
  const { passage } = gap;
  const judge = (card: NewCard): Suitability => {
    const inlet = passage && inletFor(card, passage.shape);
    const output = inlet && outputFor(card, passage.wanted);
    if (!inlet || !output) return { rank: -1 };
    return { rank: inlet.rank + output.rank, tag: `${nameOf(inlet)} → ${nameOf(output)}` };
  };
  const title = passage ? `Insert a card after ${formatPath(passage.outlet.path)}` : 'Insert a card here';
  ask({ title, at, choices: cardChoices((card) => insertCard(card, gap), judge) });
}

export function insertCard(card: NewCard, { slot, passage }: Gap): void {
  addNewCard(card, slot, passage && ((flow, key) => spliceAndTell(flow, key, passage)));
}

function spliceAndTell(flow: Flow, key: string, passage: Passage): Flow {
  const spliced = splice(flow, key, passage);
  const [before, after] = [flow, spliced].map((each) => outlineOf(each).cards.get(passage.key)?.card);
  if (sameContent(before, after)) {
    const reason = spliced === flow ? 'has no field for it' : `gives nothing that fits "${passage.place.at(-1)}"`;
    toast.info(`"${before?.id}" still takes ${formatPath(passage.outlet.path)}, since the new card ${reason}.`);
  }
  return spliced;
}

/** For a card that takes this output. */
export function askForUser(outlet: Outlet, { at, landing }: Spot = {}): void {
  const board = currentBoard();
  const shape = shapeOfOutlet(board, outlet);
  const source = sourceOf(board.sheet, outlet);
  const home = frameOf(source);
  const first = source.kind === 'card' ? source.card.index + 1 : 0;
  const frame = landing && frameAt(board.sheet, landing.frameKey);
  let place: Landing = slotIn(home, first);
  if (landing && frame === home) place = { ...landing, index: Math.max(landing.index ?? home.cards.length, first) };
  else if (landing && frame && (indexIn(home, { frame, index: 0 }) ?? -1) >= first) place = landing;

  const add = (card: NewCard): void => addNewCard(card, place, (flow, key) => feed(flow, outlet, shape, key));
  const judge = (card: NewCard): Suitability | undefined => tagged(inletFor(card, shape), 'into');
  ask({ title: `Add a card that takes ${formatPath(outlet.path)}`, at, choices: cardChoices(add, judge) });
}

/** For a card that gives what this input wants. */
export function askForGiver(end: WireEnd, { at, landing }: Spot = {}): void {
  const board = currentBoard();
  const holder = outlineOf(board.sheet).cards.get(end.node);
  const port = findPort(board.nodes.get(end.node), 'input', end.port);
  const wanted = wantedAt(holder, port?.path ?? [], port);
  const frame = landing && frameAt(board.sheet, landing.frameKey);
  const last = holder && frame && indexIn(frame, holder);
  const before: Slot = holder ? slotIn(holder.frame, holder.index) : { frameKey: '' };
  const place = landing && last !== undefined ? { ...landing, index: Math.min(landing.index ?? last, last) } : before;

  function wireIn(flow: Flow, key: string): Flow {
    const outlet = outletFor(flow, key, wanted);
    const plan = outlet && planFrom({ ...board, sheet: flow }, outlet, end);
    if (plan?.fit === 'refused') throw new EditRefused(plan.reason);
    return plan ? plan.apply(flow) : flow;
  }
  const judge = (card: NewCard): Suitability | undefined => tagged(outputFor(card, wanted), 'gives');
  ask({
    title: `Add a card that gives ${port ? `"${port.name}"` : 'a new field'}`,
    at,
    choices: cardChoices((card) => addNewCard(card, place, wireIn), judge),
  });
}

function tagged(match: Match | undefined, word: string): Suitability | undefined {
  return match && { rank: match.rank, tag: `${word} ${nameOf(match)}` };
}

function nameOf({ name }: Match): string {
  return name ?? 'a new field';
}
