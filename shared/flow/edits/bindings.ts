// What each reference stands for. An edit that moves or adds cards must leave that as it is.
import type { Card } from '../flow.ts';
import { namedCall } from '../named-call.ts';
import { type Frame, type PlacedCard, resolveName, type Source, type Viewpoint } from '../outline.ts';
import { type Reference, referencesOf } from '../references.ts';

export interface Binding extends Reference {
  /** The card whose input holds the reference. */
  readonly holder: PlacedCard;
  /** The first step of the path. */
  readonly name: string;
  /** `undefined` for a broken reference. */
  readonly source: Source | undefined;
}

const references = new WeakMap<Card, readonly Reference[]>();

/** Those of the card's own inputs. */
export function bindingsOf(holder: PlacedCard): readonly Binding[] {
  const found = references.get(holder.card) ?? referencesOf(holder);
  references.set(holder.card, found);
  return found.map((reference) => {
    const [name = ''] = reference.path;
    return { ...reference, holder, name, source: resolveName(viewpointOf(holder, reference.field), name) };
  });
}

/** Those of the card, and of the cards inside it, that nothing inside it answers. */
export function outerBindingsOf(placed: PlacedCard): readonly Binding[] {
  const inner = placed.frames.flatMap(({ cards }) => cards.flatMap(outerBindingsOf));
  return [...bindingsOf(placed), ...inner].filter(({ source }) => !source || frameOf(source).owner?.card !== placed);
}

/** Where an input of a card looks for names. */
export function viewpointOf(placed: PlacedCard, field: string): Viewpoint {
  const call = namedCall(placed);
  return call?.arguments.includes(field) ? call.viewpoint : placed;
}

export function frameOf(source: Source): Frame {
  return source.kind === 'card' ? source.card.frame : source.frame;
}
