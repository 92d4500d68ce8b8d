// Brings the start of a wire into the scope of its end, or says why that cannot be done.
import type { Path } from '../../values/path.ts';
import type { Flow } from '../flow.ts';
import { indexIn, type PlacedCard, resolveName, type Source } from '../outline.ts';
import { frameOf, viewpointOf } from './bindings.ts';
import { assertNoCircle, runBefore } from './reorder.ts';
import { cardAt, EditRefused, frameAt, repeatedId } from './update.ts';

/** Where a wire starts. */
export interface Outlet {
  readonly kind: Source['kind'];
  /** Of the card, or of the frame that offers the name. */
  readonly key: string;
  /** The reference: it starts with the card's id, or with one of the frame's names. */
  readonly path: Path;
}

/** The flow in which the input `field` of the card at `key` sees the outlet. A later card is moved before it. */
export function reach(flow: Flow, outlet: Outlet, key: string, field: string): Flow {
  const passed = cardToPass(flow, outlet, key, field);
  return passed ? reach(runBefore(flow, outlet.key, passed.key), outlet, key, field) : flow;
}

/**
 * The card that the outlet's must be moved before, if any. It changes nothing, and so can be asked for every port.
 * @throws EditRefused when the outlet is out of reach.
 */
export function cardToPass(flow: Flow, outlet: Outlet, key: string, field: string): PlacedCard | undefined {
  const [name = ''] = outlet.path;
  const target = cardAt(flow, key);
  const source = sourceOf(flow, outlet);
  const home = frameOf(source);
  const neighbour = home.cards[indexIn(home, target) ?? -1];
  if (!neighbour) throw outOfFrame(source, outlet);
  if (source.kind === 'card') {
    if (source.card === target) throw new EditRefused('A card cannot use its own output.');
    if (source.card === neighbour) {
      throw new EditRefused(`That would make a circle: "${name}" has no output until its frame has ended.`);
    }
    if (source.card.index > neighbour.index) {
      const repeated = [source.card, neighbour].find((placed) => home.byId.get(placed.card.id) !== placed);
      if (repeated) throw repeatedId(repeated.card.id);
      assertNoCircle(source.card, neighbour);
      return neighbour;
    }
  }
  const found = resolveName(viewpointOf(target, field), name);
  if (found && isSame(found, source)) return undefined;
  const nearer = found?.kind === 'card' ? `card ${found.card.number}` : 'a loop value';
  throw new EditRefused(`At "${target.card.id}", the name "${name}" stands for ${nearer}. Rename one of the two.`);
}

export function outOfFrame(source: Source, { path: [name] }: Outlet): EditRefused {
  const owner = frameOf(source).owner?.card.card.id;
  return new EditRefused(`"${name}" exists only inside the frame of "${owner}". Wire from "${owner}" itself.`);
}

export function sourceOf(flow: Flow, { kind, key, path: [name = ''] }: Outlet): Source {
  return kind === 'card' ? { kind, card: cardAt(flow, key) } : { kind, frame: frameAt(flow, key), name };
}

function isSame(found: Source, wanted: Source): boolean {
  if (found.kind === 'card') return wanted.kind === 'card' && found.card === wanted.card;
  return wanted.kind === 'frame' && found.frame === wanted.frame;
}
