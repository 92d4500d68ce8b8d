// Between the quotes of `pbcToken: '…'` and `formEntityToken: '…'`.
import { type Forms, formsIn, groupsIn } from '../../../records/form.ts';
import { escapeText } from '../../walk.ts';
import type { Suggestion } from '../assistant.ts';
import { lineBefore } from '../brackets.ts';
import { endsInCode } from '../tokens.ts';

const IN_TOKEN = /(['"]?)\b(pbcToken|formEntityToken)\1\s*:\s*(['"])([^'"]*)$/;
const REST_OF_TOKEN = /^[\w.-]*['"]/;
const GROUP = /\bpbcToken['"]?\s*:\s*['"]([^'"\n]*)['"]/;

/** `undefined` anywhere else. */
export function completeToken(text: string, offset: number, forms: Forms): Suggestion[] | undefined {
  const [opened, , key, quote = "'", typed = ''] = IN_TOKEN.exec(lineBefore(text, offset)) ?? [];
  if (!opened || !endsInCode(`${text.slice(0, offset - opened.length)} `, 'groovy')) return undefined;
  const rest = REST_OF_TOKEN.exec(text.slice(offset))?.[0] ?? '';
  const span = { start: offset - typed.length, end: offset + rest.length };
  const suggest = (label: string, type: string): Suggestion => {
    return { ...span, kind: 'data', label, type, insert: escapeText(label, quote) + quote };
  };
  if (key === 'pbcToken') return groupsIn(forms).map((group) => suggest(group, 'group of forms'));
  const group = GROUP.exec(mapAround(text, offset))?.[1];
  return formsIn(forms, group).map(({ token, name }) => suggest(token, name));
}

function mapAround(text: string, offset: number): string {
  const end = text.indexOf(']', offset);
  return text.slice(text.lastIndexOf('[', offset) + 1, end < 0 ? undefined : end);
}
