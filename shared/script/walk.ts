// A path as a script spells it: $.orders.data[0]['unit price'].
import { indexOfStep, type Path } from '../values/path.ts';

const PLAIN_NAME = /^[A-Za-z_]\w*$/;
const LONGEST_INDEX = 9;
const ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

export function isPlainName(name: string): boolean {
  return PLAIN_NAME.test(name);
}

/** Text as it must stand between these quotes. Only double quotes give `$` a meaning. */
export function escapeText(text: string, quote: string): string {
  const special = quote === '"' ? /["$\\\n\r\t]/g : /['\\\n\r\t]/g;
  return text.replace(special, (mark) => ESCAPES[mark] ?? `\\${mark}`);
}

export function quoted(text: string): string {
  return `'${escapeText(text, "'")}'`;
}

export function walkStep(step: string): string {
  if (isPlainName(step)) return `.${step}`;
  return indexOfStep(step) >= 0 && step.length <= LONGEST_INDEX ? `[${step}]` : `[${quoted(step)}]`;
}

/** The first step is a name in scope, never an index. */
export function firstWalkStep(name: string): string {
  return isPlainName(name) ? `.${name}` : `[${quoted(name)}]`;
}

export function walkFor([name = '', ...steps]: Path): string {
  return `$${firstWalkStep(name)}${steps.map(walkStep).join('')}`;
}
