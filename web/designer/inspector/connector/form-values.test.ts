import { expect, test } from 'vitest';
import { judgeForm, quietStage } from '#shared/connectors/form.ts';
import type { Parameter } from '#shared/connectors/model.ts';
import type { ValueObject } from '#shared/values/value.ts';
import { fitsControl, formValuesOf, withoutUnknownFaults } from './form-values.ts';

const LINES: Parameter = {
  name: 'lines',
  dataType: 'array',
  optional: true,
  properties: [
    { name: 'count', dataType: 'number' },
    { name: 'gift', dataType: 'bool', optional: true },
  ],
};
const PARAMETERS: Parameter[] = [
  { name: 'kind', pickList: ['post', 'pickup'] },
  { name: 'street', visible: "$parameters.kind == 'post'" },
  { name: 'shop', optional: true, pickList: "$parameters.kind == 'pickup' ? ['North'] : []" },
  LINES,
];

async function judge(inputs: ValueObject) {
  const { parameters, values, unknown } = formValuesOf(PARAMETERS, inputs);
  const verdict = await judgeForm(
    parameters,
    values,
    quietStage(async () => undefined),
  );
  const { fields, faults } = withoutUnknownFaults(verdict, unknown);
  return { showsStreet: fields.get('street')?.isVisible, faults: faults.map(({ path }) => path.join('.')) };
}

test('constants are judged', async () => {
  expect(await judge({ kind: 'pickup', shop: 'North' })).toEqual({ showsStreet: false, faults: [] });
  expect(await judge({ kind: { _value: 'post' }, shop: 'North' })).toEqual({
    showsStreet: true,
    faults: ['street', 'shop'],
  });
});

test.each(['{{order.kind}}', 'by {{', { _script: '$.order.kind' }])(
  '%j hides nothing and is no fault',
  async (kind) => {
    expect(await judge({ kind, shop: 'South' })).toEqual({ showsStreet: true, faults: [] });
  },
);

test('a template inside a list excuses only its own place', async () => {
  const { faults } = await judge({ kind: 'pickup', lines: [{ count: '{{n}}' }, { count: 'many' }] });
  expect(faults).toEqual(['lines.1.count']);
});

test('escaped braces are a constant', async () => {
  expect((await judge({ kind: '\\{{' })).faults).toEqual(['kind']);
});

test('a control is used only where it can show all of the input', () => {
  expect(fitsControl(LINES, undefined)).toBe(true);
  expect(fitsControl(LINES, [{ count: '{{n}}' }])).toBe(true);
  expect(fitsControl(LINES, [{ gift: '{{isGift}}' }])).toBe(false);
  expect(fitsControl(LINES, ['{{line}}'])).toBe(false);
  expect(fitsControl(LINES, '{{lines}}')).toBe(false);
  expect(fitsControl(LINES, { _script: '[]' })).toBe(false);
});
