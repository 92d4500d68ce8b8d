import { mismatch } from '../types/convert.ts';
import type { Editable } from '../values/patch.ts';
import type { ValueField } from './definition.ts';
import { textField } from './fields.ts';

/** It never falls back on the machine's own language, so a flow gives the same everywhere. */
export function languageField(help: string): ValueField<string> {
  const field = textField(help, 'en');
  const read = (value: Editable, subject: string): string => {
    const tag = field.read(value, subject).trim().replaceAll('_', '-') || 'en';
    if (isKnown(tag)) return tag;
    throw mismatch(subject, 'a language such as en, de or pt-BR', tag);
  };
  return { ...field, read };
}

function isKnown(tag: string): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(tag).length > 0;
  } catch {
    return false;
  }
}
