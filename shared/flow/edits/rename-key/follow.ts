// Renames a key of an object wherever that object goes.
//
// The key first gets a mark for its name, which nothing else has, so the checker's shapes show where it goes. What
// names the old key of an object that now has the mark gets the mark too, which lets the checker see further, until
// nothing changes. Then the mark gives way to the new name.
import type { Flow } from '../../flow.ts';
import { inHelper } from '../../open-helper.ts';
import { type Doubt, doubtsIn } from './doubts.ts';
import { type Respell, respellKey } from './mentions.ts';
import { withSamplesRenamed } from './samples.ts';
import { respellOutputSchema } from './schemas.ts';
import { isCertain, type Survey, surveyOf } from './survey.ts';

export interface Renamed {
  readonly flow: Flow;
  /** The places that were left, although they may mean the key. */
  readonly doubts: readonly Doubt[];
}

/** Renames the key where it is made, and nowhere else. */
export type Origin = (flow: Flow, from: string, to: string) => Flow;

/** A plain name, so that it can stand wherever the old one did. */
export const MARK = '__keyBeingRenamed__';

export function followKey(flow: Flow, origin: Origin, from: string, to: string): Renamed {
  const marking = { mark: MARK, from, to };
  const { marked, survey } = spreadMark(origin(flow, from, MARK), from);
  const sampled = withSamplesRenamed(marked, survey, marking);
  // A mention that was marked early may have turned out to meet other objects too.
  const respelt = respellAll(sampled, survey, MARK, ({ holders }) => (isCertain(holders, marking) ? to : from));
  return { flow: origin(respelt, MARK, to), doubts: doubtsIn(survey, marking) };
}

export function spreadMark(start: Flow, from: string): { readonly marked: Flow; readonly survey: Survey } {
  for (let marked = start; ; ) {
    const survey = surveyOf(marked);
    let hasSpread = false;
    const next = respellAll(marked, survey, from, ({ holders, isRewritable }) => {
      if (!isRewritable || !isCertain(holders, { mark: MARK, from })) return undefined;
      hasSpread = true;
      return MARK;
    });
    if (!hasSpread) return { marked, survey };
    marked = next;
  }
}

function respellAll(whole: Flow, { sheets }: Survey, key: string, respell: Respell): Flow {
  return sheets.reduce(
    (edited, sheet) =>
      inHelper(edited, sheet.helper, (flow) =>
        respellOutputSchema({ ...sheet, flow: respellKey({ ...sheet, flow }, key, respell) }, key, respell),
      ),
    whole,
  );
}
