import { createHash } from 'node:crypto';
import type { FileValue } from '#shared/values/file.ts';

/** Where the bytes of file values are kept. */
export interface Files {
  addFile(id: string, bytes: Uint8Array): Promise<void>;
  file(id: string): Promise<Uint8Array | undefined>;
}

export function fileValueOf(bytes: Uint8Array, name: string, contentType: string): FileValue {
  return {
    id: createHash('sha256').update(bytes).digest('base64url'),
    name: name.replace(/.*[/\\]|\p{Cc}/gsu, '').trim() || 'file',
    contentType: contentType || 'application/octet-stream',
    size: bytes.length,
  };
}
