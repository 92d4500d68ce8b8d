import type { Flow } from '#shared/flow/flow.ts';
import { readFlow, UNNAMED } from '#shared/flow/read-flow.ts';
import { readJsonFile } from '#shared/formats/read-file.ts';
import type { Limits } from '#shared/runtime/limits.ts';
import { inFile } from './refusal.ts';
import type { NamedBytes } from './runner/protocol.ts';

/** @throws Refusal, which names the file. */
export function readFlowFile({ name, bytes }: NamedBytes, limits: Limits): Flow {
  return inFile(name, () => readFlow(readJsonFile(bytes, limits), { defaultName: UNNAMED, limits }));
}
