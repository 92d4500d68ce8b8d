// What a run tells those who watch it. The number and size of events are bounded by the flow, not by its data:
// a card in a loop reports the first time that it runs, and is only counted after that.
import type { Sample } from '../types/specimen.ts';
import type { Preview } from '../values/preview.ts';
import type { Value } from '../values/value.ts';

export type EndStatus = 'succeeded' | 'failed' | 'cancelled';

export interface RunFailure {
  readonly message: string;
  /** The id of the innermost card that failed; `null` when no card is at fault. */
  readonly card: string | null;
  /** That card's key in the flow's outline. */
  readonly key?: string;
  /** Without a card, `input` says that the run's input does not fit the flow's schema. */
  readonly field?: string;
  /** The index in each loop around the card, outermost first. */
  readonly item?: readonly number[];
  /** The keys of those loops' frames. */
  readonly loops?: readonly string[];
  /** In the field's script. */
  readonly line?: number;
  readonly column?: number;
}

interface CardEvent {
  /** The card's id, which a card in another frame may share. */
  readonly card: string;
  readonly key: string;
  /** The index in each loop around the card, outermost first. */
  readonly item: readonly number[];
}

export type RunEvent =
  | { readonly type: 'run.started'; readonly input: Sample }
  /** It is put away until then, and holds no process. */
  | { readonly type: 'run.waiting'; readonly until: number }
  /** It goes on from its journal, after a long wait or a crash. */
  | { readonly type: 'run.resumed' }
  | (CardEvent & { readonly type: 'card.started'; readonly atMs: number })
  | (CardEvent & {
      readonly type: 'card.finished';
      readonly ms: number;
      readonly inputs: Value;
      readonly outputs: Value;
      /** With `inputs` and `outputs`, these make two previews. */
      readonly inputSizes: Preview['sizes'];
      readonly outputSizes: Preview['sizes'];
      /** Of outputs that were cut. */
      readonly outputSpecimen?: Value;
    })
  /** `cause` is the key of the innermost card that failed. The run goes on if a Try card catches the error. */
  | (CardEvent & { readonly type: 'card.failed'; readonly cause: string; readonly message: string })
  /** The first item of a loop: `values` holds the loop names. */
  | { readonly type: 'frame.started'; readonly key: string; readonly item: readonly number[]; readonly values: Preview }
  /** Totals so far, by key, of the cards and frames whose counts changed. */
  | {
      readonly type: 'progress';
      readonly cards: Readonly<Record<string, number>>;
      readonly frames: Readonly<Record<string, FrameProgress>>;
    }
  | (CardEvent & { readonly type: 'log'; readonly line: string; readonly number: number })
  | {
      readonly type: 'run.finished';
      readonly status: EndStatus;
      readonly ms: number;
      readonly result: Preview | null;
      readonly error: RunFailure | null;
    };

export interface FrameProgress {
  readonly done: number;
  readonly total: number;
}

/** Equal for an event and its repeat by a resumed run. `undefined` for those that are news every time. */
export function identityOf(event: RunEvent): string | undefined {
  switch (event.type) {
    case 'run.started':
      return event.type;
    case 'card.started':
    case 'card.finished':
    case 'card.failed':
    case 'frame.started':
      return `${event.type} ${event.key}`;
    case 'log':
      return `${event.type} ${event.number}`;
    case 'run.waiting':
    case 'run.resumed':
    case 'progress':
    case 'run.finished':
      return undefined;
  }
}
