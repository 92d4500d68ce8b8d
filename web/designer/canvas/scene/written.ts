// What the row of an input says that it holds.
import { fieldOf } from '#shared/cards/catalogue.ts';
import { bindingsOf } from '#shared/flow/edits/bindings.ts';
import { inputAt, standsAt } from '#shared/flow/edits/parts.ts';
import { isLoneReference } from '#shared/flow/edits/with-reference.ts';
import type { PlacedCard } from '#shared/flow/outline.ts';
import { formatPath, type Path, readPath } from '#shared/values/path.ts';
import { shorten } from '#shared/values/text.ts';
import type { Value } from '#shared/values/value.ts';
import { valueLabel } from '../../../ui/value-label.ts';
import type { Written } from './rows.ts';

const LONGEST = 120;

/** `undefined` for an optional input that is empty when it is left out. */
export function writtenIn(placed: PlacedCard, name: string): Written | undefined {
  const field = fieldOf(placed.definition, name);
  const fallback = field?.kind === 'value' ? field.fallback : undefined;
  const written = writtenAt(placed, [name]);
  if (written || fallback === '' || fallback === null) return written;
  return fallback === undefined ? { form: 'missing', text: 'required' } : { form: 'fallback', text: label(fallback) };
}

/** `undefined` for an input, or a field under a header, that is left out. */
export function writtenAt(placed: PlacedCard, place: Path): Written | undefined {
  const [name = ''] = place;
  const input = inputAt(placed, place);
  if (!input) return undefined;
  if (input.form === 'script') {
    // A card that runs the script itself takes its source as the input, not its value.
    const isComputed = fieldOf(placed.definition, name)?.kind !== 'script';
    return { form: 'script', text: shorten(input.source.trim(), LONGEST), isComputed };
  }
  const binding = bindingsOf(placed).find((each) => standsAt(each, place));
  if (!binding) return { form: 'constant', text: label(masked(placed, place, input.value)) };
  if (!isLoneReference(input)) return { form: 'template', text: label(input.value), isComputed: true };

  const { path, source } = binding;
  const isFlowInput = source?.kind === 'frame' && source.name === 'input' && path.length > 1;
  const portLength = source?.kind === 'card' ? 2 : 1;
  return {
    form: 'reference',
    text: formatPath(isFlowInput ? path.slice(1) : path),
    isComputed: path.length > portLength,
  };
}

/** As a run would show it, without its secrets. */
function masked({ definition }: PlacedCard, [name = '', part]: Path, value: Value): Value {
  const field = fieldOf(definition, name);
  if (field?.kind !== 'value' || !field.show || value === '') return value;
  return part === undefined ? field.show(value) : readPath(field.show({ [part]: value }), [part]);
}

function label(value: Value): string {
  if (typeof value === 'string' && value.trim() !== '') return shorten(value.replace(/^https?:\/\//, ''), LONGEST);
  return valueLabel({ value, sizes: {} });
}
