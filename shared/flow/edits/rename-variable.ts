// Has a card's script use another name for one of its variables.

import { fieldOf } from '../../cards/catalogue.ts';
import { RunError } from '../../runtime/errors.ts';
import { parseScript } from '../../script/languages.ts';
import { type ScriptText, spliced } from '../../script/script.ts';
import type { Flow } from '../flow.ts';
import { inputOf } from '../references.ts';
import { rewriteInputs } from './rewrite-references.ts';
import { cardAt, EditRefused } from './update.ts';

export function followVariable(flow: Flow, key: string, from: string, to: string): Flow {
  const target = cardAt(flow, key);
  return rewriteInputs(flow, (placed, field) => {
    const input = inputOf(placed, field);
    const isItsScript = placed === target && fieldOf(placed.definition, field)?.kind === 'script';
    return isItsScript && input.form === 'script' ? respelt(input, from, to) : undefined;
  });
}

function respelt(script: ScriptText, from: string, to: string): string {
  if (!script.source.includes(from)) return script.source;
  try {
    const { spans, isTaken } = parseScript(script).mentionsOfVariable(from);
    if (spans.length > 0 && isTaken(to)) throw new EditRefused(`In the script, "${to}" already means something else.`);
    return spliced(
      script.source,
      spans.map(({ start, end }) => ({ start, end, text: to })),
    );
  } catch (error) {
    if (!(error instanceof RunError)) throw error;
    throw new EditRefused(`The script may use "${from}", but it has a syntax error. Mend that first.`);
  }
}
