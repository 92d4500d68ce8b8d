// Reads the signature on a library row. docs/scripts.md has the notation.
import { type ClassName, isClassName } from '../values/classes.ts';

const VARIABLES = ['Self', 'this', 'E', 'K', 'V', 'R', 'Like', 'void'] as const;
const FUNCTIONS = ['Items', 'Leaves', 'ValueAt', 'Pair', 'MapOf', 'Plus', 'Sum'] as const;
const FORMS = [...VARIABLES, ...FUNCTIONS];

/** A type that is worked out from the call. */
export type Form = (typeof FORMS)[number];

export type Term =
  | { readonly kind: 'class'; readonly name: ClassName; readonly parts: readonly Choice[] }
  | { readonly kind: 'form'; readonly name: Form; readonly parts: readonly Choice[] }
  | { readonly kind: 'argument'; readonly index: number };

/** `String|List<String>` */
export type Choice = readonly Term[];

export interface RowParameter {
  readonly type: string;
  readonly isOptional: boolean;
  readonly takesRest: boolean;
  /** What a closure in this place is called with. */
  readonly passes: readonly Choice[] | undefined;
  /** Whether the last of those is only for a closure that has room for it. */
  readonly passesSpare: boolean;
}

export interface Signature {
  readonly names: readonly string[];
  /** The parameters in their parentheses, as a user reads them. Empty for a constant. */
  readonly shown: string;
  readonly parameters: readonly RowParameter[];
  /** Without one, nothing is assumed: the method may give anything, and change all that it is handed. */
  readonly result: Choice | undefined;
  readonly shownResult: string | undefined;
  /** The list or map that the method changes, and what it puts there. */
  readonly change: { readonly target: Choice; readonly added: Choice } | undefined;
}

const SIGNATURE = /^([\w|]+)(?:\((.*)\))?(?: -> ([^;]+))?(?:; (changes|adds (.+?)(?: to (\w+))?))?$/;
const PARAMETER = /^(\w+)(?:<(.+?)(\?)?>)?(\.\.\.)? (\w+)(\?)?$/;
const TERM = /^(\w+)(?:<(.+)>)?$/;

export function parseSignature(text: string): Signature {
  const [, names = '', list, result, change, added, target = 'Self'] = match(SIGNATURE, text);
  const written = splitOutsideAngles(list ?? '', ',').map((parameter) => match(PARAMETER, parameter));
  const parameterNames = written.map(([, , , , , name]) => name);

  const choicesOf = (parts: string): Choice[] => splitOutsideAngles(parts, ',').map(choiceOf);
  const choiceOf = (choice: string): Choice => splitOutsideAngles(choice, '|').map(termOf);
  function termOf(term: string): Term {
    const [, name = '', parts = ''] = match(TERM, term);
    if (parameterNames.includes(name)) return { kind: 'argument', index: parameterNames.indexOf(name) };
    if (isClassName(name)) return { kind: 'class', name, parts: choicesOf(parts) };
    return { kind: 'form', name: FORMS.find((form) => form === name) ?? malformed(text), parts: choicesOf(parts) };
  }

  return {
    names: names.split('|'),
    shown: list === undefined ? '' : `(${written.map(([whole = '']) => whole.replace(/<.*>/, '')).join(', ')})`,
    parameters: written.map(([, type = '', passes, spare, rest, , optional]) => ({
      type,
      isOptional: optional !== undefined,
      takesRest: rest !== undefined,
      passes: passes === undefined ? undefined : choicesOf(passes),
      passesSpare: spare !== undefined,
    })),
    result: result === undefined ? undefined : choiceOf(result),
    shownResult: result,
    change: change === undefined ? undefined : { target: choiceOf(target), added: choiceOf(added ?? '') },
  };
}

function splitOutsideAngles(text: string, separator: string): string[] {
  const parts: string[] = [];
  let [from, depth] = [0, 0];
  for (let at = 0; at <= text.length; at++) {
    if (text[at] === '<') depth++;
    if (text[at] === '>') depth--;
    if (at < text.length && (depth > 0 || text[at] !== separator)) continue;
    if (at > from) parts.push(text.slice(from, at).trim());
    from = at + 1;
  }
  return parts;
}

function match(pattern: RegExp, text: string): readonly (string | undefined)[] {
  return pattern.exec(text) ?? malformed(text);
}

function malformed(text: string): never {
  throw new TypeError(`a library signature is malformed: ${text}`);
}
