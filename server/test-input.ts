// Data that a runner has read, kept for the designer to run on.
import { createHash } from 'node:crypto';
import type { TestInput } from '#shared/api/flows.ts';
import type { InputFile } from '#shared/api/inputs.ts';
import { stringifyJson } from '#shared/values/json.ts';
import type { ReadUpload } from './runner/protocol.ts';
import type { Store } from './store/store.ts';
import { parseStored } from './store/stored-json.ts';

/** A larger input is slow to edit as text, and becomes a file. */
const MOST_TYPED_BYTES = 50_000;

export async function keepInput(
  store: Store,
  fileName: string,
  bytes: number,
  { json, preview, notes }: ReadUpload,
): Promise<InputFile> {
  const id = createHash('sha256')
    .update(JSON.stringify([fileName, bytes]))
    .update(json)
    .digest('base64url');
  const file: InputFile = { id, fileName, bytes, preview, notes };
  await store.inputs.addFile(file, json);
  return file;
}

export async function asTestInput(store: Store, fileName: string, read: ReadUpload): Promise<TestInput> {
  const bytes = read.json.length;
  if (bytes > MOST_TYPED_BYTES) return { kind: 'file', file: await keepInput(store, fileName, bytes, read) };
  const input = parseStored(Buffer.from(read.json).toString());
  return { kind: 'text', text: input === null ? '' : stringifyJson(input, 2) };
}
