// The values that a flow file keeps of its runs: pins, and the input and the result of each test.
import type { SavedTest } from '../../../testing/saved-test.ts';
import { type Shape, UNKNOWN } from '../../../types/shape.ts';
import { isList, isObject, mapValues, type Value, type ValueObject, withKeyRenamed } from '../../../values/value.ts';
import type { Flow } from '../../flow.ts';
import { inHelper } from '../../open-helper.ts';
import { outlineOf } from '../../outline.ts';
import { updateCard } from '../update.ts';
import { holding, type Marking, type Survey } from './survey.ts';

export function withSamplesRenamed(whole: Flow, { sheets, result }: Survey, marking: Marking): Flow {
  const { inValue, inObject } = renaming(marking);
  const cards = new Map(sheets.flatMap(({ passes }) => passes.flatMap((pass) => [...pass.cards])));
  const inPin = (pin: ValueObject, key: string): ValueObject => inObject(pin, cards.get(key)?.outputs ?? UNKNOWN);
  const input = sheets[0]?.passes[0]?.frames.get('')?.get('input') ?? UNKNOWN;
  const inTest = (test: SavedTest): SavedTest => ({
    ...test,
    ...(test.input && { input: inValue(test.input, input) }),
    ...(test.result && { result: inValue(test.result, result) }),
    ...(test.pins && { pins: mapValues(test.pins, inPin) }),
  });

  let renamed = whole.tests ? { ...whole, tests: whole.tests.map(inTest) } : whole;
  for (const { helper, flow } of sheets) {
    for (const { key, card } of outlineOf(flow).cards.values()) {
      const pin = card.pin && inPin(card.pin, key);
      if (pin !== card.pin)
        renamed = inHelper(renamed, helper, (sheet) => updateCard(sheet, key, (old) => ({ ...old, pin })));
    }
  }
  return renamed;
}

interface Renaming {
  inValue(value: Value, shape: Shape): Value;
  inObject(object: ValueObject, shape: Shape): ValueObject;
}

function renaming({ mark, from, to }: Marking): Renaming {
  const holdsMark = holding(mark);

  function inValue(value: Value, shape: Shape): Value {
    if (isList(value) && holdsMark(shape)) return value.map((item) => inValue(item, shape.item ?? UNKNOWN));
    return isObject(value) ? inObject(value, shape) : value;
  }

  function inObject(object: ValueObject, shape: Shape): ValueObject {
    if (!holdsMark(shape)) return object;
    const { fields, item = UNKNOWN } = shape;
    const isRenamed = fields.has(mark) && !fields.has(from) && !Object.hasOwn(object, to);
    const inner = mapValues(object, (part, key) =>
      inValue(part, fields.get(isRenamed && key === from ? mark : key) ?? item),
    );
    return isRenamed ? withKeyRenamed(inner, from, to) : inner;
  }

  return { inValue, inObject };
}
