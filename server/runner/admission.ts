// Parses what is submitted, and decides whether it can run. Here, and not in the server, a large body is parsed.

import { runRequest } from '#shared/api/runs.ts';
import type { Program } from '#shared/engine/compile.ts';
import type { RunMode } from '#shared/engine/mode.ts';
import { loadFlow } from '#shared/flow/dependencies.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { parseWith } from '#shared/flow/format-error.ts';
import { findPlaced } from '#shared/flow/open-helper.ts';
import { readFlow, UNNAMED } from '#shared/flow/read-flow.ts';
import { readDataFile, readJsonFile } from '#shared/formats/read-file.ts';
import type { Headers } from '#shared/http/message.ts';
import { tried } from '#shared/runtime/errors.ts';
import { DEFAULT_TIMEOUT_SECONDS, type Limits } from '#shared/runtime/limits.ts';
import { sampleTriggerOf } from '#shared/triggers/sample.ts';
import { sampleOf } from '#shared/types/specimen.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { readStep } from '#shared/values/path.ts';
import type { Value } from '#shared/values/value.ts';
import { readFlowFile } from '../flow-file.ts';
import { inFile, noSuchFlow, Refusal } from '../refusal.ts';
import { type CallBody, readCallBody } from './call-body.ts';
import { type Job, newJob, storedInput } from './job.ts';
import type { Programs } from './programs.ts';
import type {
  Admitted,
  AdmittedCall,
  CallSubmission,
  NamedBytes,
  ParentCalls,
  ReadUpload,
  Submission,
} from './protocol.ts';

interface Submitted {
  readonly flow: Flow;
  readonly input: Value;
  readonly trigger?: Value;
  readonly inputId?: string;
  readonly notes?: readonly string[];
  readonly mode?: RunMode;
}

export class Admission {
  constructor(
    private readonly parent: ParentCalls,
    private readonly programs: Programs,
    private readonly limits: Limits,
  ) {}

  async admit(submission: Submission): Promise<{ readonly admitted: Admitted; readonly job: Job }> {
    const submitted =
      submission.kind === 'request'
        ? await this.readRequest(submission.body)
        : this.readFiles(submission.flow, submission.input);
    const { flow, input, trigger = null, inputId, notes = [], mode = {} } = submitted;
    const { version, program } = this.programs.check(await loadFlow(flow, this.parent), mode);
    return {
      admitted: {
        flowName: flow.name,
        timeoutSeconds: flow.timeoutSeconds ?? DEFAULT_TIMEOUT_SECONDS,
        version,
        inputId,
        trigger: trigger === null ? null : stringifyJson(trigger),
        notes,
      },
      job: newJob({ program, mode, input, trigger }),
    };
  }

  /** Without a job if the flow no longer compiles. The call is kept all the same, as a run that fails with the reason. */
  async admitCall({
    versionId,
    trigger,
    body,
  }: CallSubmission): Promise<{ readonly admitted: AdmittedCall; readonly job?: Job }> {
    const { value: input, isJson, files } = await readCallBody(body, trigger.headers, this.limits);
    const program = this.programs.known(versionId) ?? (await this.programOf(versionId));
    const admitted = { json: isJson ? undefined : Buffer.from(stringifyJson(input)), files };
    return { admitted, job: program && newJob({ program, mode: {}, input, trigger }) };
  }

  async readCall(body: Uint8Array, headers: Headers): Promise<ReadUpload & Pick<CallBody, 'files'>> {
    const { value, files } = await readCallBody(body, headers, this.limits);
    return { ...uploadOf(value), files };
  }

  readUpload({ name, bytes, encoding }: NamedBytes): ReadUpload {
    const { value, notes } = inFile(name, () => readDataFile(bytes, name, this.limits, encoding));
    return uploadOf(value, notes);
  }

  async readInput(id: string): Promise<ReadUpload> {
    return uploadOf(await storedInput(this.parent, id));
  }

  private async programOf(versionId: string): Promise<Program | undefined> {
    const version = await this.parent.version(versionId);
    return tried(() => this.programs.ofStored(version));
  }

  private readFiles(flowFile: NamedBytes, inputFile: NamedBytes | undefined): Submitted {
    const { limits } = this;
    const flow = readFlowFile(flowFile, limits);
    const trigger = sampleTriggerOf(flow);
    if (!inputFile) return { flow, input: null, trigger };
    const { value, notes } = inFile(inputFile.name, () =>
      readDataFile(inputFile.bytes, inputFile.name, limits, inputFile.encoding),
    );
    return { flow, input: value, trigger, notes };
  }

  private async readRequest(body: Uint8Array): Promise<Submitted> {
    // The request is one level around the input.
    const request = readJsonFile(body, { ...this.limits, outerLevels: 1 });
    const { flowName, inputId, ...mode } = parseWith(runRequest, request);
    const flow = await this.flowOf(readStep(request, 'flow'), flowName);
    if (mode.until && !findPlaced(flow, mode.until.key)) {
      throw new Refusal(400, `"until" names the card "${mode.until.key}", which the flow does not have.`);
    }
    if (mode.answersFrom && !mode.until) throw new Refusal(400, '"answersFrom" needs "until", the card to run.');
    const input = readStep(request, 'input');
    const trigger = readStep(request, 'trigger') ?? sampleTriggerOf(flow);
    if (inputId === undefined) return { flow, input, trigger, mode };
    if (input !== null) throw new Refusal(400, 'Give either "input" or "inputId", not both.');
    return { flow, input: await storedInput(this.parent, inputId), trigger, inputId, mode };
  }

  private async flowOf(given: Value, name: string | undefined): Promise<Flow> {
    if ((given === null) === (name === undefined)) throw new Refusal(400, 'Give either "flow" or "flowName".');
    if (name === undefined) return readFlow(given, { defaultName: UNNAMED, place: 'flow', limits: this.limits });
    const draft = await this.parent.flow(name);
    if (!draft) throw noSuchFlow(name);
    return draft;
  }
}

function uploadOf(value: Value, notes: readonly string[] = []): ReadUpload {
  return { json: Buffer.from(stringifyJson(value)), preview: sampleOf(value), notes };
}
