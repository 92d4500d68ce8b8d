// The places where a rename may change what a flow does, and the checker might not tell.
import { shapeOfSource } from '../../../check/analysis.ts';
import { hasKeys, type Shape, UNKNOWN } from '../../../types/shape.ts';
import { outlineOf, outwards, type PlacedCard, type Source } from '../../outline.ts';
import { bindingsOf } from '../bindings.ts';
import { type Respell, respellKey } from './mentions.ts';
import { respellOutputSchema } from './schemas.ts';
import { holding, isCertain, type Marking, type Sheet, type Survey } from './survey.ts';

export interface Doubt {
  /** The card's id. */
  readonly card: string;
  readonly key: string;
  readonly field: string | null;
  readonly message: string;
}

/** At most one for each field. */
export function doubtsIn({ sheets }: Survey, marking: Marking): readonly Doubt[] {
  const { mark, from, to } = marking;
  const doubts = sheets.flatMap((sheet) => {
    const reached = cardsReached(sheet, mark);
    return [...leftIn(sheet, marking, reached), ...[from, to].flatMap((name) => clashIn(sheet, mark, name, reached))];
  });
  return [...new Map(doubts.map((doubt) => [JSON.stringify([doubt.key, doubt.field]), doubt])).values()];
}

function leftIn(sheet: Sheet, marking: Marking, reached: ReadonlySet<PlacedCard>): readonly Doubt[] {
  const { mark, from } = marking;
  const isOpen = (shape: Shape): boolean => shape.kind === '*' || (hasKeys(shape) && shape.item !== undefined);
  const doubts: Doubt[] = [];
  const note: Respell = ({ card, field, holders, isRewritable }) => {
    if (isRewritable && isCertain(holders, marking)) return undefined;
    if (holders.some(({ fields }) => fields.has(mark)) || (reached.has(card) && holders.some(isOpen))) {
      doubts.push({
        card: card.card.id,
        key: card.key,
        field,
        message: `The field "${field === mark ? marking.to : field}" of card "${card.card.id}" was left, and may mean "${from}".`,
      });
    }
    return undefined;
  };
  for (const key of [from, mark]) {
    respellKey(sheet, key, note);
    respellOutputSchema(sheet, key, note);
  }
  return doubts;
}

/** The first card where the key may share an object with another of its old or new name: one becomes two, or two one. */
function clashIn({ passes }: Sheet, mark: string, name: string, reached: ReadonlySet<PlacedCard>): readonly Doubt[] {
  const holdsBoth = holding(mark, name);
  const clashes = (output: Shape): boolean =>
    holdsBoth(output) || (output.fields.has(name) && output.item?.kind === '*');
  const first = [...reached].find(({ key }) =>
    passes.some(({ cards }) => {
      const outputs = cards.get(key)?.outputs ?? UNKNOWN;
      return [outputs, ...outputs.fields.values()].some(clashes);
    }),
  );
  if (!first) return [];
  const { id } = first.card;
  return [{ card: id, key: first.key, field: null, message: `In card "${id}" it may meet another "${name}".` }];
}

/** Those that the marked object may get to, also by ways that the checker cannot follow. */
function cardsReached({ flow, passes }: Sheet, mark: string): ReadonlySet<PlacedCard> {
  const holdsMark = holding(mark);
  const reached = new Set<PlacedCard>();
  const mayHold = (source: Source): boolean => {
    const card = source.kind === 'card' ? source.card : source.frame.owner?.card;
    return (card !== undefined && reached.has(card)) || passes.some((pass) => holdsMark(shapeOfSource(pass, source)));
  };
  for (const card of outlineOf(flow).cards.values()) {
    if (!mayHold({ kind: 'card', card }) && !bindingsOf(card).some(({ source }) => source && mayHold(source))) continue;
    reached.add(card);
    for (const { frame } of outwards(card)) if (frame.owner) reached.add(frame.owner.card);
  }
  return reached;
}
