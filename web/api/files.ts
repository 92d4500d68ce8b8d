import type { FileValue } from '#shared/values/file.ts';
import { withQuery } from './address.ts';
import { request } from './request.ts';

export function uploadFile(file: File): Promise<FileValue> {
  return request('POST', withQuery('/files', { name: file.name, contentType: file.type }), file);
}

export function fileAddress({ id, name }: FileValue): string {
  return withQuery(`/api/files/${encodeURIComponent(id)}`, { name });
}
