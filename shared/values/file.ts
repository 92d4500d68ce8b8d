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
