// Compiles a value input: JSON in which every text is a template.

import type { ValueField } from '../cards/definition.ts';
import { RunError } from '../runtime/errors.ts';
import { loneReference, parseTemplate } from '../script/template.ts';
import { Accessor } from '../values/accessor.ts';
import { type Editable, editableList, editableObject, force, Patch, readEditable } from '../values/patch.ts';
import { type Path, pathReader } from '../values/path.ts';
import { toText } from '../values/text.ts';
import { isContainer, isList, type Value } from '../values/value.ts';
import type { Scope } from './scope.ts';

/** Templates never wait. */
type Reader = (scope: Scope) => Editable;

/** A value without references is worked out once. */
export type CompiledValue = { readonly constant: Value } | { readonly read: Reader };

type SlotOf = (name: string) => number | undefined;

export function compileValue(value: Value, slotOf: SlotOf, escapeText?: ValueField['escape']): CompiledValue {
  if (typeof value === 'string') return compileTemplate(value, slotOf, escapeText);
  if (!isContainer(value)) return { constant: value };

  const parts = Object.entries(value).map(([key, part]) => ({ key, compiled: compileValue(part, slotOf) }));
  const constants = parts.flatMap(({ key, compiled }) => ('constant' in compiled ? [{ key, ...compiled }] : []));
  if (constants.length === parts.length) {
    if (isList(value)) return { constant: constants.map(({ constant }) => constant) };
    return { constant: Object.fromEntries(constants.map(({ key, constant }) => [key, constant])) };
  }

  const readers = parts.map(({ key, compiled }) => ({ entry: new Accessor(key), read: readerOf(compiled) }));
  if (isList(value)) return { read: (scope) => editableList(readers.map(({ read }) => read(scope))) };
  return {
    read(scope): Editable {
      const object: Record<string, Editable> = {};
      for (const { entry, read } of readers) entry.write(object, read(scope));
      return editableObject(object);
    },
  };
}

function readerOf(compiled: CompiledValue): Reader {
  return 'read' in compiled ? compiled.read : () => compiled.constant;
}

function compileTemplate(source: string, slotOf: SlotOf, escapeText: ValueField['escape']): CompiledValue {
  const parts = parseTemplate(source);
  const lone = loneReference(parts);
  if (lone) return { read: compileReference(lone.path, slotOf) };
  if (parts.every((part) => typeof part === 'string')) return { constant: parts.join('') };

  const pieces = parts.map((part) => (typeof part === 'string' ? part : compileReference(part.path, slotOf)));
  return {
    read(scope): Editable {
      let text = '';
      for (const piece of pieces) {
        if (typeof piece === 'string') {
          text += piece;
        } else {
          const filled = toText(force(piece(scope)));
          text += escapeText ? escapeText(filled, text) : filled;
        }
      }
      return text;
    },
  };
}

function compileReference([name = '', ...steps]: Path, slotOf: SlotOf): Reader {
  const slot = slotOf(name);
  if (slot === undefined) throw new RunError(`There is no card or loop value named "${name}" here.`);
  const read = pathReader(steps);
  return (scope) => {
    const start = scope.slots[slot] ?? null;
    return start instanceof Patch ? steps.reduce<Editable>(readEditable, start) : read(start);
  };
}
