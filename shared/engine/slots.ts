// Gives each name of one flow its slot, while that flow is compiled.
import {
  type Frame,
  loopsAround,
  namesInScope,
  type PlacedCard,
  resolveName,
  type Viewpoint,
} from '../flow/outline.ts';
import type { Site } from '../runtime/effects.ts';
import type { ScriptPlace } from '../script/script.ts';

export class SlotTable {
  size = 0;
  private readonly cards = new Map<PlacedCard, number>();
  private readonly frames = new Map<Frame, number>();

  /** Holds the card's outputs, as one object. */
  ofCard(card: PlacedCard): number {
    const slot = this.cards.get(card) ?? this.size++;
    this.cards.set(card, slot);
    return slot;
  }

  /** The slot of the frame's first name. The others follow it. */
  ofFrame(frame: Frame): number {
    const known = this.frames.get(frame);
    if (known !== undefined) return known;
    this.frames.set(frame, this.size);
    this.size += frame.names.length;
    return this.size - frame.names.length;
  }

  ofName(from: Viewpoint, name: string): number | undefined {
    const source = resolveName(from, name);
    if (!source) return undefined;
    return source.kind === 'card'
      ? this.ofCard(source.card)
      : this.ofFrame(source.frame) + source.frame.names.indexOf(name);
  }

  siteOf({ card, key }: PlacedCard, from: Viewpoint, field = ''): Site {
    const loops = loopsAround(from);
    const indexSlots = loops.map((frame) => this.ofFrame(frame) + frame.names.lastIndexOf('index'));
    return { cardId: card.id, cardKey: key, field, indexSlots, loopKeys: loops.map((frame) => frame.key) };
  }

  placeOf(placed: PlacedCard, from: Viewpoint, field: string): ScriptPlace {
    return {
      site: this.siteOf(placed, from, field),
      slotOf: (name) => this.ofName(from, name),
      names: () => [...namesInScope(from).keys()],
    };
  }
}
