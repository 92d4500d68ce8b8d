// The checker on long flows of typed data, as the designer runs it after each edit.
import { checkFlow } from '#shared/check/check-flow.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { CARDS_A_STAGE, STAGES_INPUT, stagesOf } from './long-flow.ts';
import { type Comparison, type Contender, LINEAR, race } from './measure.ts';
import { card } from './run-flow.ts';

/** One check of a short flow is too brief to time. */
const CHECKS_A_ROUND = 10;

/** The one mistake is in the last card, and is found only if the shape got there. */
function checking(cardCount: number): Contender {
  const stages = cardCount / CARDS_A_STAGE;
  const cards = stagesOf(cardCount);
  const last = card('last', 'list.groupBy', { list: `{{sorted${stages - 1}.list}}`, path: 'contry' });
  const check = (): readonly string[] => {
    const edited: Flow = { format: 1, name: 'Long', input: STAGES_INPUT, cards: [...cards, last] };
    return checkFlow(edited).map((problem) => problem.card);
  };
  return { work: () => Array.from({ length: CHECKS_A_ROUND }, check).at(-1), expected: ['last'] };
}

export async function checker(): Promise<readonly Comparison[]> {
  const ms = await race({ long: checking(1000), short: checking(100) });
  return [
    {
      what: 'Checking 1,000 cards',
      figure: ms('long') / CHECKS_A_ROUND,
      against: 'checking 100',
      base: ms('short') / CHECKS_A_ROUND,
      most: LINEAR,
    },
  ];
}
