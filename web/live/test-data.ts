// What the worker goes by: the test input, and the answers of past runs. It only ever reads them from the server.
import type { TestInput } from '#shared/api/flows.ts';
import { type Answer, SampleAnswers } from '#shared/engine/answers.ts';
import { JsonError } from '#shared/values/json-error.ts';
import type { Value } from '#shared/values/value.ts';
import { request } from '../api/request.ts';
import { readTypedInput } from '../runs/typed-input.ts';

/** A worker that runs out of memory takes the page with it. */
const LARGEST_FILE_MB = 30;

export class TestData {
  private testInput: TestInput = { kind: 'text', text: '' };
  private value: Promise<Value> | undefined;
  private readonly lent = new Map<string, readonly Answer[]>();
  private samples: { readonly ids: string; readonly answers: SampleAnswers } | undefined;

  setInput(testInput: TestInput): void {
    this.testInput = testInput;
    this.value = undefined;
  }

  async input(): Promise<Value> {
    this.value ??= read(this.testInput);
    try {
      return await this.value;
    } catch (error) {
      this.value = undefined;
      throw error;
    }
  }

  /** Those of the runs that have been read so far, which the newest always is. */
  async answers(lenders: readonly string[]): Promise<SampleAnswers> {
    await this.readOneMore(lenders.slice(-1));
    for (const id of this.lent.keys()) if (!lenders.includes(id)) this.lent.delete(id);
    const known = lenders.filter((id) => this.lent.has(id));
    if (this.samples?.ids !== known.join()) {
      this.samples = { ids: known.join(), answers: new SampleAnswers(known.flatMap((id) => this.lent.get(id) ?? [])) };
    }
    return this.samples.answers;
  }

  /** Reads the newest run that has not been read. False if there is none. */
  async readOneMore(lenders: readonly string[]): Promise<boolean> {
    const id = lenders.findLast((each) => !this.lent.has(each));
    if (id === undefined) return false;
    this.lent.set(id, (await request<{ answers: Answer[] }>('GET', `/runs/${id}/answers`)).answers);
    return true;
  }
}

async function read(input: TestInput): Promise<Value> {
  if (input.kind === 'file') {
    if (input.file.bytes > LARGEST_FILE_MB * 1e6) throw new Error(`The test input is over ${LARGEST_FILE_MB} MB.`);
    return request('GET', `/inputs/${input.file.id}`);
  }
  const value = readTypedInput(input.text);
  if (value instanceof JsonError) throw new Error('The test input is not valid JSON.');
  return value;
}
