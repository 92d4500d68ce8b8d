import { describe, expect, test } from 'vitest';
import { readLayout, writeLayout } from '../layout.ts';
import { renameCard, renameItem } from './rename.ts';
import { card, flowOf, inputsOf, loop } from './sketch.fixture.ts';
import { cardAt } from './update.ts';

describe('renameCard', () => {
  test.each([
    ['{{a.output}}', '{{new one.output}}'],
    ['x {{ a.output }} \\{{a}} {{ab}} {{a}}', 'x {{new one.output}} \\{{a}} {{ab}} {{new one}}'],
    [{ deep: ['{{a.output.a}}'] }, { deep: ['{{new one.output.a}}'] }],
    [
      { _type: 'number', _value: '{{a.output}}' },
      { _type: 'number', _value: '{{new one.output}}' },
    ],
    [{ _script: "$.a.output + $['a'].output // $.a" }, { _script: "$['new one'].output + $['new one'].output // $.a" }],
    [{ _script: '"${$?.a.output} a"' }, { _script: '"${$[\'new one\'].output} a"' }],
  ])('rewrites %j', (before, after) => {
    const flow = flowOf(card('a'), card('b', { x: before }));
    expect(inputsOf(renameCard(flow, 'a', 'new one'), 'b').x).toEqual(after);
  });

  test('reads the text of a script card as a script', () => {
    const flow = flowOf(card('a'), card('b', { script: "$.a.output + '{{a}}'" }, 'script.run'));
    expect(inputsOf(renameCard(flow, 'a', 'c'), 'b').script).toBe("$.c.output + '{{a}}'");
  });

  test('goes into frames, but leaves references to an inner card of the same id', () => {
    const flow = flowOf(card('a'), loop('each', [card('a', { x: '{{a}}' }), card('b', { x: '{{a}}' })]));
    const renamed = renameCard(flow, 'a', 'c');
    expect(inputsOf(renamed, 'each/flo/a').x).toBe('{{c}}');
    expect(inputsOf(renamed, 'each/flo/b').x).toBe('{{a}}');
  });

  test('keeps the position, and shares the cards that it does not change', () => {
    const flow = writeLayout(flowOf(card('a'), card('b', { x: [1] })), {
      positions: new Map([['a', { x: 1, y: 2 }]]),
      folded: new Set(),
    });
    const renamed = renameCard(flow, 'a', 'c');
    expect(readLayout(renamed).positions.get('c')).toEqual({ x: 1, y: 2 });
    expect(renamed.cards[1]).toBe(flow.cards[1]);
  });

  test.each([
    ['a', ' ', 'cannot be empty'],
    ['a', 'each', 'Card 2 is already called "each"'],
    ['a', 'input', "the flow's own data"],
    ['a', 'x}}y', 'could spell'],
    ['a', 'item', '"item" would then mean a loop value of card 2 and not card 1'],
    ['each/flo/first', 'a', '"a" would then mean card 2.1 and not card 1'],
  ])('refuses to call %s "%s"', (key, id, reason) => {
    const flow = flowOf(card('a'), loop('each', [card('first'), card('second', { x: '{{a.output}}' })]));
    expect(() => renameCard(flow, key, id)).toThrow(reason);
  });

  test('refuses only for a broken script that may use the name', () => {
    const flow = flowOf(card('orders'), card('other'), card('b', { x: { _script: '$.orders +' } }));
    expect(() => renameCard(flow, 'orders', 'c')).toThrow('syntax error');
    expect(renameCard(flow, 'other', 'c').cards[1]?.id).toBe('c');
  });

  test('may mend a reference that led nowhere', () => {
    expect(renameCard(flowOf(card('a'), card('b', { x: '{{c}}' })), 'a', 'c').cards[0]?.id).toBe('c');
  });
});

describe('renameItem', () => {
  const inner = loop('inner', [card('b', { x: '{{item}}' })], { list: '{{item.lines}}' });
  const flow = flowOf(card('a'), loop('each', [inner, card('c', { x: { _script: '$.item.id' }, y: '{{a}}' })]));

  test('rewrites its own item and not that of an inner loop', () => {
    const renamed = renameItem(flow, 'each', 'order');
    expect(inputsOf(renamed, 'each/flo/inner').list).toBe('{{order.lines}}');
    expect(inputsOf(renamed, 'each/flo/inner/flo/b').x).toBe('{{item}}');
    expect(inputsOf(renamed, 'each/flo/c').x).toEqual({ _script: '$.order.id' });
    expect(renameItem(renamed, 'each', 'item')).toEqual(flow);
  });

  test.each(['index', 'a', 'inner'])('refuses "%s"', (name) => {
    expect(() => renameItem(flow, 'each', name)).toThrow(/already names|would then mean/);
  });

  test('rewrites what is passed to a named flow, unless that flow uses the name', () => {
    const caller = flowOf(card('each', { list: [], flo: 'Helper', id: '{{item.id}}' }, 'list.map'));
    expect(cardAt(renameItem(caller, 'each', 'row'), 'each').card.inputs.id).toBe('{{row.id}}');
    const flows = [{ name: 'Helper', cards: [card('a', { x: '{{item}}' })] }];
    expect(() => renameItem({ ...caller, flows }, 'each', 'row')).toThrow('knows each item as "item"');
  });
});

test('a Jitterbit script does not stand in the way of a rename, and its fields follow', () => {
  const inputs = { script: '<trans>$a = If(a, {1}, a$b.);</trans>', language: 'jitterbit' };
  const flow = flowOf(card('a'), card('run', { ...inputs, a: '{{a.output}}' }, 'script.run'));
  expect(inputsOf(renameCard(flow, 'a', 'b'), 'run')).toEqual({ ...inputs, a: '{{b.output}}' });
});
