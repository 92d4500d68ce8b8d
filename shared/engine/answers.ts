// What the world answered in past runs, looked up for a flow that may have been edited since.
import type { ActionOutcome, ActionRequest } from '../connectors/model.ts';
import { showAction } from '../connectors/shown-action.ts';
import type { HttpOutcome, HttpRequest } from '../http/message.ts';
import { showRequest } from '../http/shown.ts';
import type { RecordOutcome, RecordRequest } from '../records/request.ts';
import { stringifyJson } from '../values/json.ts';
import { isOwnCall, withoutIndexes } from './call-name.ts';
import type { Host } from './host.ts';
import type { JournalEntry } from './journal.ts';

export type Answer = Exclude<JournalEntry, { readonly kind: 'sleep' }>;

/** An answer to something that was asked, which the clock's is not. */
export type Reply = Exclude<Answer, { readonly kind: 'now' }>;

export interface Question {
  readonly kind: Reply['kind'];
  readonly call: string;
  /** JSON, as it is recorded. Of an HTTP request, the headers are left out: they hold credentials, dates and ids. */
  readonly request: string;
}

export function isAnswer(entry: JournalEntry): entry is Answer {
  return entry.kind !== 'sleep' && isOwnCall(entry.call);
}

export function questionOf(reply: Reply): Question {
  const { kind, call } = reply;
  const request = kind === 'http' ? { method: reply.method, url: reply.url, body: reply.body } : reply.request;
  return { kind, call, request: stringifyJson(request ?? null) };
}

/** The part of a host that asks the world. `reply` gives a reply of the question's kind, or throws. */
export function askingHost(reply: (question: Question) => Reply): Pick<Host, Reply['kind']> {
  const ask = (kind: Reply['kind'], call: string, request: unknown): Reply =>
    reply({ kind, call, request: stringifyJson(request) });
  const wrongKind = { failure: 'The recorded answer is of another kind.' };
  return {
    http(call: string, request: HttpRequest): HttpOutcome {
      const { method, url, body } = showRequest(request);
      const found = ask('http', call, { method, url, body });
      return found.kind === 'http' ? found.outcome : wrongKind;
    },
    action(call: string, request: ActionRequest): ActionOutcome {
      const found = ask('action', call, showAction(request));
      return found.kind === 'action' ? found.outcome : wrongKind;
    },
    records(call: string, request: RecordRequest): RecordOutcome {
      const found = ask('records', call, request);
      return found.kind === 'records' ? found.outcome : wrongKind;
    },
  };
}

export interface Found {
  readonly reply: Reply;
  /** It answered this very request, and not just one of the same card. */
  readonly isExact: boolean;
}

/** Samples: where nothing answers the request itself, what the same card was last told will do. */
export class SampleAnswers {
  private readonly byCall = new Map<string, { readonly reply: Reply; readonly request: string }>();
  private readonly byRequest = new Map<string, Reply>();
  private readonly byPlace = new Map<string, Reply>();
  private readonly times = new Map<string, number>();

  /** Of two answers to one thing, the later stands. */
  constructor(answers: readonly Answer[]) {
    for (const answer of answers) {
      if (answer.kind === 'now') {
        this.times.set(answer.call, answer.time);
        continue;
      }
      const { kind, call, request } = questionOf(answer);
      this.byCall.set(kind + call, { reply: answer, request });
      this.byRequest.set(kind + request, answer);
      this.byPlace.set(kind + withoutIndexes(call), answer);
    }
  }

  find({ kind, call, request }: Question): Found | undefined {
    const ofCall = this.byCall.get(kind + call);
    const exact = ofCall?.request === request ? ofCall.reply : this.byRequest.get(kind + request);
    const reply = exact ?? ofCall?.reply ?? this.byPlace.get(kind + withoutIndexes(call));
    return reply && { reply, isExact: exact !== undefined };
  }

  timeOf(call: string): number | undefined {
    return this.times.get(call);
  }
}
