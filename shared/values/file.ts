import { isObject, type Value } from './value.ts';

/** Stands for bytes that the host keeps. */
export type FileValue = {
  readonly id: string;
  readonly name: string;
  readonly contentType: string;
  readonly size: number;
};

export function isFile(value: Value | undefined): value is FileValue {
  return isObject(value) && ['id', 'name', 'contentType', 'size'].every((key) => Object.hasOwn(value, key));
}

const DIGEST = /^[\w-]{43}$/;

/** Many services describe their own attachments by the same four keys. Only an id of ours makes it a file of ours. */
export function isStoredFile(value: Value | undefined): value is FileValue {
  return isFile(value) && DIGEST.test(String(value.id));
}
