// An OpenAPI 3 or Swagger 2 file as data. Real ones break the standard in many ways, so every part is read with care.
import { CORE_SCHEMA, load, mergeTag, YAMLException } from 'js-yaml';
import { decodeFile, UnreadableFile } from '../../formats/decode.ts';
import { readJsonText } from '../../formats/read-file.ts';
import { DEFAULT_LIMITS } from '../../runtime/limits.ts';
import { readPath } from '../../values/path.ts';
import { toText } from '../../values/text.ts';
import { isContainer, isList, isObject, type Value, type ValueList, type ValueObject } from '../../values/value.ts';

/** Something that was not imported, or not as it is described. */
export type Note = { readonly place: string; readonly message: string };
export type Tell = (message: string) => void;

const MOST_HOPS = 20;

export const objectOf = (value: Value | undefined): ValueObject => (isObject(value) ? value : {});
export const listOf = (value: Value | undefined): ValueList => (isList(value) ? value : []);
export const textOf = (value: Value | undefined): string => (isContainer(value) ? '' : toText(value ?? null).trim());

export class ApiDocument {
  readonly root: ValueObject;
  readonly isSwagger: boolean;
  readonly notes: readonly Note[];

  /** @throws UnreadableFile */
  constructor(bytes: Uint8Array) {
    const { text, note } = decodeFile(bytes);
    this.root = objectOf(parse(text));
    this.notes = note ? [{ place: 'File', message: note }] : [];
    const { openapi, swagger, swaggerVersion, info } = this.root;
    this.isSwagger = swagger !== undefined;
    const version = textOf(openapi ?? swagger ?? swaggerVersion);
    if (this.isSwagger ? /^2\b/.test(version) : /^3\b/.test(version)) return;
    if (version !== '') throw new UnreadableFile(`The file has version ${version}. It must be OpenAPI 3 or Swagger 2.`);
    const what = /postman/.test(textOf(objectOf(info).schema))
      ? 'is a Postman collection'
      : 'has no "openapi" or "swagger" version';
    throw new UnreadableFile(`The file ${what}. It must be an OpenAPI 3 or Swagger 2 description.`);
  }

  /** What a `$ref` leads to, under the keys that stand beside it. Empty if it leads nowhere in this file. */
  resolve(value: Value | undefined, tell: Tell): ValueObject {
    let found = objectOf(value);
    for (let hops = 0; typeof found.$ref === 'string'; hops++) {
      const { $ref, ...beside } = found;
      const target = hops < MOST_HOPS && $ref.startsWith('#') ? readPath(this.root, stepsOf($ref)) : null;
      if (!isObject(target)) {
        const fault = $ref.startsWith('#')
          ? 'leads nowhere'
          : 'is in another file. Bundle the description into one file';
        tell(`The reference "${$ref}" ${fault}.`);
        return {};
      }
      // The same object, where it can be, so that a schema which holds itself is known again.
      found = Object.keys(beside).length === 0 ? target : { ...target, ...beside };
    }
    return found;
  }
}

function stepsOf(reference: string): readonly string[] {
  const decoded = (step: string): string =>
    new URLSearchParams(`s=${step.replace(/[+&]/g, encodeURIComponent)}`).get('s') ?? '';
  return reference
    .split('/')
    .slice(1)
    .map((step) => decoded(step).replaceAll('~1', '/').replaceAll('~0', '~'));
}

function parse(text: string): Value {
  if (text.trim() === '') throw new UnreadableFile('The file is empty.');
  if (/^\s*\{/.test(text)) return readJsonText(text, DEFAULT_LIMITS);
  if (/^\s*</.test(text))
    throw new UnreadableFile('The file is XML or HTML. Save the description itself, as JSON or YAML.');
  try {
    // This schema gives only what JSON has. With `json`, the later of two equal keys wins.
    return load(text, { schema: CORE_SCHEMA.withTags(mergeTag), json: true }) as Value;
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const place = error.mark ? ` at line ${error.mark.line + 1}, column ${error.mark.column + 1}` : '';
    throw new UnreadableFile(`Not valid YAML: ${error.reason}${place}.`);
  }
}
