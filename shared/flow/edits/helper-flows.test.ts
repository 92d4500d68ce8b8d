import { expect, test } from 'vitest';
import { checkFlow } from '../../check/check-flow.ts';
import { findPlaced, inHelper } from '../open-helper.ts';
import { applyFix } from './fix.ts';
import { addHelper, removeHelper, renameHelper } from './helper-flows.ts';
import { moveTo } from './move.ts';
import { renameItemOfHelper } from './rename.ts';
import { card, flowOf } from './sketch.fixture.ts';

const mapWith = (flo: string) => card('each', { list: [1], flo }, 'list.map');
const withHelper = (...cards) => ({ ...flowOf(mapWith('A/B')), flows: [{ name: 'A/B', kind: 'kept', cards }] });

test("a problem's key leads into its helper, where its fix is carried out and nothing else is added", () => {
  const flow = withHelper(card('a', { x: '{{itme}}' }));
  const [problem] = checkFlow(flow);
  expect(findPlaced(flow, problem.key)?.card.id).toBe('a');
  const mended = inHelper(flow, 'A/B', (helper) => applyFix(helper, problem, problem.fix));
  expect(mended).toStrictEqual(withHelper(card('a', { x: '{{item}}' })));
});

test('a new name is followed by the calls, also its own, and by its layout', () => {
  const flow = inHelper(withHelper(mapWith('A/B')), 'A/B', (helper) => moveTo(helper, '@A%2fB/each', { x: 1, y: 2 }));
  expect(renameHelper(flow, 'A/B', 'C')).toMatchObject({
    cards: [mapWith('C')],
    flows: [{ name: 'C', cards: [mapWith('C')], layout: { positions: { '@C/each': [1, 2] } } }],
  });
});

test('the item gets a name of its own, and references follow', () => {
  const flow = withHelper(card('a', { x: '{{item}}' }));
  expect(inHelper(flow, 'A/B', (helper) => renameItemOfHelper(helper, 'item', 'line')).flows).toMatchObject([
    { variant: { _key: 'line' }, cards: [card('a', { x: '{{line}}' })] },
  ]);
});

test('a name that is taken or empty is refused, and the last helper leaves no trace', () => {
  expect(() => addHelper(withHelper(), { name: 'A/B', cards: [] })).toThrow('already a helper');
  expect(() => renameHelper(withHelper(), 'A/B', ' ')).toThrow('cannot name a flow');
  expect(removeHelper(withHelper(), 'A/B')).toStrictEqual(flowOf(mapWith('A/B')));
});
