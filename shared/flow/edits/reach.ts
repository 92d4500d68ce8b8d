// Brings the start of a wire into the scope of its end, or says why that cannot be done.
import type { Path } from '../../values/path.ts';
import type { Flow } from '../flow.ts';
import { outwards, type PlacedCard, resolveName, type Source } from '../outline.ts';
import { frameOf, viewpointOf } from './bindings.ts';
import { runBefore } from './reorder.ts';
import { cardAt, EditRefused, frameAt } from './update.ts';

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
  const [name = ''] = outlet.path;
  const target = cardAt(flow, key);
  const source = sourceOf(flow, outlet);
  const home = frameOf(source);
  const neighbour = home.cards[[...outwards(target)].find(({ frame }) => frame === home)?.index ?? -1];
  if (!neighbour) {
    const owner = home.owner?.card.card.id;
    throw new EditRefused(`"${name}" exists only inside the frame of "${owner}". Wire from "${owner}" itself.`);
  }
  if (source.kind === 'card') {
    if (source.card === target) throw new EditRefused('A card cannot use its own output.');
    if (source.card === neighbour) {
      throw new EditRefused(`That would make a circle: "${name}" has no output until its frame has ended.`);
    }
    if (source.card.index > neighbour.index) {
      assertOwnId(source.card);
      assertOwnId(neighbour);
      return reach(runBefore(flow, outlet.key, neighbour.key), outlet, key, field);
    }
  }
  const found = resolveName(viewpointOf(target, field), name);
  if (found && isSame(found, source)) return flow;
  const nearer = found?.kind === 'card' ? `card ${found.card.number}` : 'a loop value';
  throw new EditRefused(`At "${target.card.id}", the name "${name}" stands for ${nearer}. Rename one of the two.`);
}

/** The key of a card with a repeated id depends on its place, so it would not survive a reorder. */
function assertOwnId(placed: PlacedCard): void {
  const { id } = placed.card;
  if (placed.frame.byId.get(id) !== placed)
    throw new EditRefused(`Two cards are called "${id}". Rename one of them first.`);
}

function sourceOf(flow: Flow, { kind, key, path: [name = ''] }: Outlet): Source {
  return kind === 'card' ? { kind, card: cardAt(flow, key) } : { kind, frame: frameAt(flow, key), name };
}

function isSame(found: Source, wanted: Source): boolean {
  if (found.kind === 'card') return wanted.kind === 'card' && found.card === wanted.card;
  return wanted.kind === 'frame' && found.frame === wanted.frame;
}
