// Stands between a run and its host. It holds effects back while they may not begin, and tells when the run has
// nothing in flight, which is when it can be put away without a request being sent twice.
import type { Host } from '#shared/engine/host.ts';
import { Halt } from '#shared/runtime/errors.ts';
import type { Step } from '#shared/runtime/step.ts';

/** A shorter wait starts afresh after a crash, which spares it an entry in the journal. */
const SHORT_WAIT_MS = 1000;

export class Gate {
  /** `early`: the run is not stored yet, and may only compute. `shut`: it is to do nothing more here. */
  private state: 'early' | 'open' | 'shut' = 'early';
  private heldBack: { readonly go: () => void; readonly refuse: (halt: Halt) => void }[] = [];
  private inFlight = 0;
  /** When each wait that is under way ends. */
  private readonly alarms = new Map<string, number>();
  private isReviewDue = false;
  private halt: Halt | undefined;

  /** @param onRest Gets the end of the first wait, or `undefined` once the gate is shut. */
  constructor(private readonly onRest: (until: number | undefined) => void) {}

  open(): void {
    this.state = 'open';
    for (const { go } of this.heldBack.splice(0)) go();
    this.review();
  }

  shut(): void {
    this.state = 'shut';
    this.review();
  }

  /** Lets go of a run that has been stopped. */
  abandon(): void {
    this.halt ??= new Halt('The run was stopped.');
    for (const { refuse } of this.heldBack.splice(0)) refuse(this.halt);
  }

  guard(host: Host, isKnown: (call: string) => boolean): Host {
    return {
      seed: host.seed,
      now: (call) => host.now(call),
      http: (...asked) => this.pass(() => host.http(...asked)),
      action: (...asked) => this.pass(() => host.action(...asked)),
      records: (...asked) => this.pass(() => host.records(...asked)),
      pause: async () => (this.state === 'shut' ? this.pass(() => host.pause()) : this.count(host.pause())),
      sleep: (call, milliseconds, signal) => {
        if (isKnown(call)) return null;
        const left =
          milliseconds < SHORT_WAIT_MS ? milliseconds : host.now(`${call}/since`) + milliseconds - Date.now();
        this.alarms.set(call, Date.now() + left);
        this.review();
        return Promise.resolve(host.sleep(call, Math.max(left, 0), signal)).finally(() => {
          this.alarms.delete(call);
          this.review();
        });
      },
    };
  }

  /** Looks once what the last answer has set going has got as far as it can. */
  private review(): void {
    if (this.isReviewDue || !this.isAtRest) return;
    this.isReviewDue = true;
    setImmediate(() => {
      this.isReviewDue = false;
      if (!this.isAtRest) return;
      let first = Number.POSITIVE_INFINITY;
      for (const time of this.alarms.values()) first = Math.min(first, time);
      this.onRest(this.state === 'shut' ? undefined : first);
    });
  }

  private get isAtRest(): boolean {
    return this.inFlight === 0 && (this.state === 'shut' || (this.state === 'open' && this.alarms.size > 0));
  }

  private pass<T>(effect: () => Step<T>): Step<T> {
    if (this.halt) throw this.halt;
    if (this.state === 'open') return this.count(effect());
    return new Promise<void>((go, refuse) => this.heldBack.push({ go, refuse })).then(() => this.pass(effect));
  }

  private count<T>(step: Step<T>): Step<T> {
    if (!(step instanceof Promise)) return step;
    this.inFlight++;
    return step.finally(() => {
      this.inFlight--;
      this.review();
    });
  }
}
