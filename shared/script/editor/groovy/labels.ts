import type { Choice, Form } from '../../groovy/operations/signature.ts';
import type { ClassName } from '../../groovy/values/classes.ts';

/** Interfaces and implementations, by the type that users know them as. */
const SHOWN_AS: Readonly<Record<string, string>> = {
  CharSequence: 'String',
  Collection: 'List',
  ArrayList: 'List',
  LinkedHashMap: 'Map',
};

const CLASS_OF_FORM: Readonly<Partial<Record<Form, string>>> = { void: 'void', Pair: 'List', MapOf: 'Map' };

export function shownName(name: ClassName): string {
  return SHOWN_AS[name] ?? name;
}

/**
 * What a row gives, in classes alone: `List<String>`, but `List` for `List<R>`.
 * @param self What the receiver is called.
 */
export function resultLabel(result: Choice | undefined, self: string): string {
  const names = (result ?? []).map((term) => {
    if (term.kind === 'argument') return 'Object';
    if (term.kind === 'form') {
      if (term.name === 'Like') return ['Map', 'Set'].find((kind) => self.endsWith(kind)) ?? 'List';
      return term.name === 'Self' || term.name === 'this' ? self : (CLASS_OF_FORM[term.name] ?? 'Object');
    }
    const parts = term.parts.map((part) => resultLabel(part, self));
    const isTold = parts.length > 0 && parts.every((part) => part !== 'Object' && part !== 'void');
    return shownName(term.name) + (isTold ? `<${parts.join(', ')}>` : '');
  });
  return names.length === 0 || names.includes('Object') ? 'Object' : [...new Set(names)].join(' or ');
}
