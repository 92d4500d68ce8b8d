// What a runner process and its parent ask of each other. Large data passes as bytes or JSON text, unparsed.
import type { WalkReply, WalkRequest } from '#shared/api/records.ts';
import type { ValueQuery } from '#shared/api/runs.ts';
import type { ViewQuery } from '#shared/api/values.ts';
import type { Parameter } from '#shared/connectors/model.ts';
import type { Vault } from '#shared/connectors/sessions.ts';
import type { Trial, TrialRequest } from '#shared/connectors/trial.ts';
import type { Steps } from '#shared/engine/watcher.ts';
import type { DependencySource } from '#shared/flow/dependencies.ts';
import type { Headers } from '#shared/http/message.ts';
import type { Call } from '#shared/triggers/trigger.ts';
import type { Sample } from '#shared/types/specimen.ts';
import type { ValueObject } from '#shared/values/value.ts';
import type { Files } from '../file-value.ts';
import type { RefusalData } from '../refusal.ts';
import type { StoredFile } from '../store/files.ts';
import type { StoredInput } from '../store/inputs.ts';
import type { RecordAnswers } from '../store/records/answers.ts';
import type { Attempt, Ending, Progress } from '../store/run-writer.ts';
import type { Origin } from '../store/runs.ts';
import type { Version } from '../store/versions.ts';

export interface NamedBytes {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Where the user names it. */
  readonly encoding?: string;
}

export type Submission =
  /** The body of a `POST /api/runs`. */
  | { readonly kind: 'request'; readonly body: Uint8Array }
  /** The files of a `flowdeck run`. */
  | { readonly kind: 'files'; readonly flow: NamedBytes; readonly input: NamedBytes | undefined };

export type TestSubject =
  /** The body of a `POST /api/tests`. */
  | { readonly kind: 'request'; readonly body: Uint8Array }
  /** A file of a `flowdeck test`. A flow that it calls is looked for among `all` first. */
  | { readonly kind: 'files'; readonly flow: NamedBytes; readonly all: readonly NamedBytes[] };

export interface Admitted {
  readonly flowName: string;
  readonly timeoutSeconds: number;
  readonly version: Version;
  readonly inputId: string | undefined;
  /** JSON */
  readonly trigger: string | null;
  /** From the reader of the input file. */
  readonly notes: readonly string[];
}

/** A webhook's call. */
export interface CallSubmission {
  readonly versionId: string;
  readonly trigger: Call;
  readonly body: Uint8Array;
  /** Before it is stored, as far as it gets without an effect. */
  readonly startsAtOnce: boolean;
}

export interface AdmittedCall {
  /** The input, unless the body is just that. */
  readonly json?: Uint8Array;
  readonly files?: readonly StoredFile[];
  /** Of a run that has ended already. The runner keeps nothing of it. */
  readonly whole?: Progress;
}

export interface ReadUpload {
  readonly json: Uint8Array;
  readonly preview: Sample;
  readonly notes: readonly string[];
}

/** An error does not keep its class on the way to another process, so a refusal is a value. */
export type Verdict<T> = { readonly accepted: T } | { readonly refused: RefusalData };

/** One of a run's values, or a stored input. */
export type Viewed = (ValueQuery & { readonly runId: string }) | { readonly inputId: string };

export interface RunnerCalls {
  /** Parses and checks. What is accepted stays in the runner until `execute` or `stop`. */
  admit(id: string, submission: Submission): Promise<Verdict<Admitted>>;
  admitCall(id: string, call: CallSubmission): Promise<Verdict<AdmittedCall>>;
  readCall(body: Uint8Array, headers: Headers): Promise<Verdict<ReadUpload & Pick<AdmittedCall, 'files'>>>;
  /** Runs what it admitted under this id; else loads the stored run, and goes on from its journal. */
  execute(attempt: Attempt): Promise<Progress | Ending>;
  stop(id: string): void;
  /** Each run begins nothing more, and is put away once it has nothing in flight. */
  handOver(): void;
  /** The text of a download, or any other view as JSON. */
  view(viewed: Viewed, query: ViewQuery): Promise<Verdict<string>>;
  /** A stored input, as if it had been uploaded. */
  readInput(id: string): Promise<Verdict<ReadUpload>>;
  /** A `Snapshot`, as JSON. */
  snapshot(id: string, steps: Steps): Promise<Verdict<string>>;
  /** A `Recorded`, as JSON. */
  recordTest(id: string, name: string): Promise<Verdict<string>>;
  /** A `TestsReply`, as JSON. */
  runTests(subject: TestSubject): Promise<Verdict<string>>;
  readUpload(file: NamedBytes): Promise<Verdict<ReadUpload>>;
  trial(request: TrialRequest): Promise<Trial>;
  /** A connector's values, as they are to be stored. */
  fitValues(parameters: readonly Parameter[], values: ValueObject): Promise<Verdict<ValueObject>>;
  tryWalk(request: WalkRequest): Promise<WalkReply>;
  ping(): void;
}

export interface StoredRun extends Omit<Origin, 'inputId'> {
  readonly id: string;
  readonly input: StoredInput;
  /** Each as JSON. */
  readonly journal: readonly string[];
  readonly events: readonly string[];
}

export interface ParentCalls extends Required<DependencySource>, Files, Vault {
  input(id: string): Promise<StoredInput | undefined>;
  storedRun(id: string): Promise<StoredRun>;
  /** Each an `Answer`, as JSON. */
  answers(id: string): Promise<readonly string[]>;
  output(id: string): Promise<string | null>;
  version(id: string): Promise<Version>;
  /** Resolves when it is durable, or with false if the attempt is over. */
  advance(attempt: Attempt, progress: Progress): Promise<boolean>;
  records: RecordAnswers['answer'];
  explainRecords: RecordAnswers['explain'];
}
