// Asks an assistant about a text in which `|` is the cursor, and words its answers.
import { typeLabel } from '../../types/field-type.ts';
import { typeOfShape } from '../../types/shape.ts';
import { stringifyJson } from '../../values/json.ts';
import { readPath } from '../../values/path.ts';
import { isContainer } from '../../values/value.ts';
import type { Assistant, Described } from './assistant.ts';

const unmarked = (marked: string) => [marked.replace('|', ''), marked.indexOf('|')] as const;

export const offered = (assistant: Assistant, marked: string) => assistant.complete(...unmarked(marked));
export const labels = (assistant: Assistant, marked: string) => offered(assistant, marked).map(({ label }) => label);

export function accept(assistant: Assistant, marked: string, label: string) {
  const [text] = unmarked(marked);
  const found = offered(assistant, marked).find((each) => [each.label, each.label + each.parameters].includes(label));
  return found && `${text.slice(0, found.start)}${found.insert}|${found.tail ?? ''}${text.slice(found.end)}`;
}

export function told({ shape, type }: Described = {}) {
  if (!shape) return type;
  const sample = shape.sample ? readPath(shape.sample.preview.value, shape.sample.path) : null;
  return typeLabel(typeOfShape(shape)) + (sample === null || isContainer(sample) ? '' : ` = ${stringifyJson(sample)}`);
}

export function hoverAt(assistant: Assistant, marked: string) {
  const hover = assistant.hover(...unmarked(marked));
  return hover?.kind === 'call' ? hover.overloads[0]?.label : hover && `${hover.name}: ${told(hover)}`;
}

/** The overload that fits, with its active parameter in «». */
export function callAt(assistant: Assistant, marked: string) {
  const call = assistant.callAt(...unmarked(marked));
  const overload = call?.overloads[call.overload];
  const active = call && overload?.parameters[call.parameter];
  if (!overload || !active) return overload?.label;
  const { label } = overload;
  return `${label.slice(0, active.start)}«${label.slice(active.start, active.end)}»${label.slice(active.end)}`;
}
