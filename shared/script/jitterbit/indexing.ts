// `a[index]`, on arrays and dictionaries.
import type { Budget } from '../../runtime/budget.ts';
import { ArrayList, List } from '../groovy/values/lists.ts';
import { MapValue } from '../groovy/values/maps.ts';
import { isText } from '../groovy/values/texts.ts';
import { describe, type GroovyValue, textOf } from '../groovy/values/value.ts';
import { asInteger, asKey, refuse } from './values.ts';

/** An array whose items can also be found by a name. */
export class LabelledList extends ArrayList {
  constructor(
    private readonly labels: readonly string[],
    items: GroovyValue[],
  ) {
    super(items);
  }

  labelled(label: string): GroovyValue {
    return this.at(this.labels.indexOf(label));
  }
}

function isLabel(index: GroovyValue): boolean {
  return isText(index) && !/^\d+$/.test(textOf(index));
}

function positionOf(index: GroovyValue): number {
  if (isLabel(index))
    refuse(`An array has no key ${JSON.stringify(textOf(index))}. Make a dictionary with Dict() first.`);
  const position = index === null ? refuse('An index or a key cannot be null.') : asInteger(index);
  return position >= 0 ? position : refuse(`An array has no index ${position}.`);
}

export function readItem(container: GroovyValue, index: GroovyValue): GroovyValue {
  if (container instanceof MapValue) return container.get(asKey(index)) ?? null;
  if (container instanceof LabelledList && isLabel(index)) return container.labelled(textOf(index));
  if (container instanceof List) return container.at(positionOf(index));
  return container === null ? null : refuse(`Cannot take an item of ${describe(container)}.`);
}

/** @param index `undefined` for the place after the last item. */
export function writeItem(
  container: GroovyValue,
  index: GroovyValue | undefined,
  value: GroovyValue,
  budget: Budget,
): void {
  if (container instanceof MapValue) {
    container.put(asKey(index ?? null), value);
    return;
  }
  if (!(container instanceof List)) refuse(`Cannot put an item into ${describe(container)}.`);
  const position = index === undefined ? container.size : positionOf(index);
  budget.allowItems(position + 1);
  while (container.size <= position) container.add(null);
  container.set(position, value);
}
