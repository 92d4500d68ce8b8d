// Parses what is submitted, and decides whether it can run. Here, and not in the server, a large body is parsed.
import { runRequest } from '#shared/api/runs.ts';
import type { RunMode } from '#shared/engine/mode.ts';
import { loadFlow } from '#shared/flow/dependencies.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { parseWith } from '#shared/flow/format-error.ts';
import { findPlaced } from '#shared/flow/open-helper.ts';
import { readFlow, UNNAMED } from '#shared/flow/read-flow.ts';
import { readDataFile, readJsonFile } from '#shared/formats/read-file.ts';
import { DEFAULT_TIMEOUT_SECONDS, type Limits } from '#shared/runtime/limits.ts';
import { sampleOf } from '#shared/types/specimen.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { readStep } from '#shared/values/path.ts';
import type { Value } from '#shared/values/value.ts';
import { readFlowFile } from '../flow-file.ts';
import { inFile, noSuchFlow, Refusal } from '../refusal.ts';
import { type Job, storedInput } from './job.ts';
import type { Programs } from './programs.ts';
import type { Admitted, NamedBytes, ParentCalls, ReadUpload, Submission } from './protocol.ts';

interface Submitted {
  readonly flow: Flow;
  readonly input: Value;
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
    const { flow, input, inputId, notes = [], mode = {} } = submitted;
    const { version, program } = this.programs.check(await loadFlow(flow, this.parent), mode);
    return {
      admitted: {
        flowName: flow.name,
        timeoutSeconds: flow.timeoutSeconds ?? DEFAULT_TIMEOUT_SECONDS,
        version,
        inputId,
        notes,
      },
      job: { program, mode, input, journal: [], events: [] },
    };
  }

  readUpload({ name, bytes, encoding }: NamedBytes): ReadUpload {
    const { value, notes } = inFile(name, () => readDataFile(bytes, name, this.limits, encoding));
    return { json: Buffer.from(stringifyJson(value)), preview: sampleOf(value), notes };
  }

  async readInput(id: string): Promise<ReadUpload> {
    const value = await storedInput(this.parent, id);
    return { json: Buffer.from(stringifyJson(value)), preview: sampleOf(value), notes: [] };
  }

  private readFiles(flowFile: NamedBytes, inputFile: NamedBytes | undefined): Submitted {
    const { limits } = this;
    const flow = readFlowFile(flowFile, limits);
    if (!inputFile) return { flow, input: null };
    const { value, notes } = inFile(inputFile.name, () =>
      readDataFile(inputFile.bytes, inputFile.name, limits, inputFile.encoding),
    );
    return { flow, input: value, notes };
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
    if (inputId === undefined) return { flow, input, mode };
    if (input !== null) throw new Refusal(400, 'Give either "input" or "inputId", not both.');
    return { flow, input: await storedInput(this.parent, inputId), inputId, mode };
  }

  private async flowOf(given: Value, name: string | undefined): Promise<Flow> {
    if ((given === null) === (name === undefined)) throw new Refusal(400, 'Give either "flow" or "flowName".');
    if (name === undefined) return readFlow(given, { defaultName: UNNAMED, place: 'flow', limits: this.limits });
    const draft = await this.parent.flow(name);
    if (!draft) throw noSuchFlow(name);
    return draft;
  }
}
