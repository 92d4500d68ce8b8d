// Completion in Groovy. A stand-in takes the place of the name at the cursor, and inference tells what it is read from.
import type { Shapes } from '../../../types/shape.ts';
import { escapeText } from '../../walk.ts';
import type { Suggestion } from '../assistant.ts';
import { codeOf, lineBefore, wordAround } from '../brackets.ts';
import { endsInCode } from '../tokens.ts';
import { completeMember, completeRoot, completeUnknown, fieldsOf } from './complete-member.ts';
import { completeConstructor, completeName } from './complete-name.ts';
import { completeToken } from './complete-token.ts';
import { completeSetting } from './http-block.ts';
import { inspect, type ScriptNames } from './inspection.ts';

const STAND_IN = '_here_';

const IN_BRACKET = /(?<=[\w$\])?])\[(['"])([^'"]*)$/;
const AFTER_DOT = /(?<!\.)([?*]?\.)(\s*)$/;
const AFTER_ROOT = /(?<![\w$])\$\??$/;
/** A fraction may follow. */
const AFTER_WHOLE_NUMBER = /(?<![\w.])\d+\.$/;
/** Where the user names something of their own, or a package. */
const NEW_NAME = /(?:\b(?:def|var|int|long|double|boolean|[A-Z]\w*(?:<.*>)?) +|^\s*(?:import|package)\b.*)$/;

export function completeGroovy(text: string, offset: number, names: ScriptNames): readonly Suggestion[] {
  const tokens = names.forms && completeToken(text, offset, names.forms);
  if (tokens) return tokens;
  const bracket = IN_BRACKET.exec(lineBefore(text, offset));
  if (bracket) return completeKey(text, offset, bracket, names);

  const span = wordAround(text, offset);
  const typed = text.slice(span.start, offset);
  const [head, tail] = [text.slice(0, span.start) + STAND_IN, text.slice(span.end)];
  const before = lineBefore(text, span.start);
  if (/\d$/.test(before) || !endsInCode(head, 'groovy')) return [];
  if (NEW_NAME.test(codeOf(before, 'groovy'))) return [];
  const place = { span, typed, hasArguments: /^ *[({]/.test(tail) };

  const dotted = AFTER_DOT.exec(before);
  if (dotted) {
    if (typed === '' && AFTER_WHOLE_NUMBER.test(before)) return [];
    const [, mark = '', gap] = dotted;
    const member = { ...place, dot: gap === '' ? mark : '' };
    if (AFTER_ROOT.test(before.slice(0, dotted.index))) return completeRoot(names.root, member);
    const inspection = inspect(head, tail, names);
    const step = inspection?.stepAt(span.start);
    return inspection && step ? completeMember(step, inspection, member) : completeUnknown(member);
  }
  // With nothing typed, only a space invites a name, or `{` and Enter would take a suggestion.
  if (typed === '' && /\S$/.test(before)) return [];
  if (/\bnew +$/.test(before)) return completeConstructor(place);
  const inspection = inspect(head, tail, names);
  return [...completeSetting(text, span, typed, inspection), ...completeName(inspection, names.variables, place)];
}

/** Between the quotes of `['…']`. */
function completeKey(text: string, offset: number, bracket: RegExpExecArray, names: ScriptNames): Suggestion[] {
  const [opened, quote = "'", typed = ''] = bracket;
  const before = text.slice(0, offset - opened.length);
  if (!endsInCode(`${before}[`, 'groovy')) return [];
  const rest = /^[^'"\n]*['"]\]/.exec(text.slice(offset))?.[0] ?? '';
  const span = { start: offset - typed.length, end: offset + rest.length };
  const fields = AFTER_ROOT.test(lineBefore(before, before.length))
    ? names.root.fields
    : keysAfter(before, text.slice(span.end), names);
  return [...fields].map(([label, shape]) => {
    return { ...span, kind: 'data', label, insert: `${escapeText(label, quote)}${quote}]`, shape };
  });
}

function keysAfter(before: string, tail: string, names: ScriptNames): Shapes {
  const inspection = inspect(`${before}.${STAND_IN}`, tail, names);
  const step = inspection?.stepAt(before.length + 1);
  return inspection && step ? fieldsOf(inspection.receiverOf(step), inspection) : new Map();
}
