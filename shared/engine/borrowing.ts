// The host of a run of one card. The cards before it are worked out again, from the answers of earlier runs.
import { Halt } from '../runtime/errors.ts';
import { type Answer, askingHost, SampleAnswers } from './answers.ts';
import { FORMS_CALL, isMadeUnder, placeOfCall } from './call-name.ts';
import type { Host } from './host.ts';
import type { Journal } from './journal.ts';
import type { Until } from './mode.ts';
import { isWithin } from './watcher.ts';

/** @param real Writes to the journal by itself. What is borrowed is written here, so that the run replays like any other. */
export function borrowingHost(real: Host, journal: Journal, until: Until, answers: readonly Answer[]): Host {
  const samples = new SampleAnswers(answers);
  // A journal that cannot be written fails the card's own call, which waits for it.
  const keep = (answer: Answer): void => void journal.write(answer).catch(() => undefined);
  const borrowed = askingHost((question) => {
    const found = samples.find(question);
    if (!found) throw new Halt('This card has no answer from an earlier run. Run up to it first, or pin its outputs.');
    keep({ ...found.reply, call: question.call });
    return found.reply;
  });
  const isReal = (call: string): boolean =>
    call === FORMS_CALL ||
    journal.known.has(call) ||
    (isMadeUnder(call, until.key) && isWithin(placeOfCall(call).item, until.item));
  return {
    ...real,
    http: (call, ...asked) => (isReal(call) ? real : borrowed).http(call, ...asked),
    action: (call, ...asked) => (isReal(call) ? real : borrowed).action(call, ...asked),
    records: (call, request) => (isReal(call) ? real : borrowed).records(call, request),
    sleep: (call, milliseconds, signal) => real.sleep(call, isReal(call) ? milliseconds : 0, signal),
    now(call): number {
      const time = isReal(call) ? undefined : samples.timeOf(call);
      if (time === undefined) return real.now(call);
      keep({ call, kind: 'now', time });
      return time;
    },
  };
}
