// Turns a value into the script that gives it, and back. What has no counterpart is carried over as it stands.

import type { Field } from '#shared/cards/definition.ts';
import { tried } from '#shared/runtime/errors.ts';
import { lonePath } from '#shared/script/lone-path.ts';
import { loneReference, parseTemplate, templateFor } from '#shared/script/template.ts';
import { escapeText, isPlainName, quoted, walkFor } from '#shared/script/walk.ts';
import { ANY } from '#shared/types/field-type.ts';
import { isList, isObject, type Value } from '#shared/values/value.ts';
import { spell, understand } from '../../../editor/typed-value.ts';
import { type Draft, typeOf } from './draft.ts';

const QUOTED = /^'((?:[^'\\]|\\[\\'"$nrt])*)'$/;
const INTERPOLATED = /^"((?:[^"\\$]|\\[\\'"$nrt]|\$\{[^{}]*\})*)"$/;
const ESCAPE_OR_WALK = /\\(.)|\$\{([^{}]*)\}|\{\{/g;
const UNESCAPED: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

/** Text that was surely meant as a script: `$.order.price * 2`. */
export function looksLikeScript(text: string): boolean {
  return /(?:^|[\s(])\$(?:\.[A-Za-z_]|\[['"])/.test(text) && !text.includes('{{');
}

export function switchForm(draft: Draft, field: Field | undefined): Draft {
  const { text, reading, type } = draft;
  const expected = typeOf(draft, field);
  if (draft.form === 'script') {
    const value = valueOfScript(text.trim());
    if (value === null || value === '') return { form: 'value', type, text: '', reading: 'auto', blank: value };
    return { form: 'value', type, ...(value === undefined ? { text, reading: 'auto' } : spell(value, expected)) };
  }
  const script: Draft = { form: 'script', type, text, reading: 'auto' };
  if (text === '' || looksLikeScript(text)) return script;
  const understood = understand(text, reading, expected);
  return tried(
    () => ('value' in understood ? { ...script, text: scriptFor(understood.value) } : script),
    () => script,
  );
}

/** @throws RunError for a template that does not parse. */
function scriptFor(value: Value): string {
  if (isList(value)) return `[${value.map(scriptFor).join(', ')}]`;
  if (isObject(value)) {
    const entries = Object.entries(value).map(
      ([key, part]) => `${isPlainName(key) ? key : quoted(key)}: ${scriptFor(part)}`,
    );
    return `[${entries.join(', ') || ':'}]`;
  }
  if (typeof value !== 'string') return String(value);
  const parts = parseTemplate(value);
  const lone = loneReference(parts);
  if (lone) return walkFor(lone.path);
  if (parts.every((part) => typeof part === 'string')) return quoted(parts.join(''));
  const pieces = parts.map((part) => (typeof part === 'string' ? escapeText(part, '"') : `\${${walkFor(part.path)}}`));
  return `"${pieces.join('')}"`;
}

/** `undefined` for a script that works something out. */
function valueOfScript(source: string): Value | undefined {
  const path = lonePath({ form: 'script', source });
  if (path) return templateFor(path);
  const single = QUOTED.exec(source)?.[1];
  if (single !== undefined) return templateOfText(single.replace(/\\.|\$/g, (part) => (part === '$' ? '\\$' : part)));
  const double = INTERPOLATED.exec(source)?.[1];
  if (double !== undefined) return templateOfText(double);
  if (source === '[:]') return {};
  const literal = understand(source, 'auto', ANY);
  return 'value' in literal && typeof literal.value !== 'string' ? literal.value : undefined;
}

function templateOfText(body: string): string | undefined {
  let isTemplate = true;
  const template = body.replace(ESCAPE_OR_WALK, (_part, escaped?: string, source?: string) => {
    if (escaped !== undefined) return UNESCAPED[escaped] ?? escaped;
    if (source === undefined) return '\\{{';
    const path = lonePath({ form: 'script', source });
    isTemplate &&= path !== undefined;
    return path ? templateFor(path) : '';
  });
  return isTemplate ? template : undefined;
}
