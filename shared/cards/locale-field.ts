// Inputs that name a language. None falls back on the machine's own, so a flow gives the same everywhere.
import { mismatch } from '../types/convert.ts';
import type { Editable } from '../values/patch.ts';
import type { ValueField } from './definition.ts';
import { textField } from './fields.ts';

export function localeField(help: string, fallback = 'en'): ValueField<string> {
  const field = textField(help, fallback);
  const read = (value: Editable, subject: string): string => {
    const tag = field.read(value, subject).trim().replaceAll('_', '-') || fallback;
    if (tag === fallback || isKnown(tag)) return tag;
    throw mismatch(subject, 'a known language, such as de or sv-SE', tag);
  };
  return { ...field, read };
}

/** Gives `undefined` when it is left empty. */
export function collatorField(help: string): ValueField<Intl.Collator | undefined> {
  const field = localeField(help, '');
  const read = (value: Editable, subject: string): Intl.Collator | undefined => {
    const tag = field.read(value, subject);
    return tag === '' ? undefined : new Intl.Collator(tag);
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
