import { expect, test } from 'vitest';
import { card, flowOf, idsIn, inputsOf, loop } from '#shared/flow/edits/sketch.fixture.ts';
import type { Point } from '#shared/flow/layout.ts';
import { centre, minus, ORIGIN, plus } from '../geometry/rect.ts';
import { buildScene, NOTHING_KNOWN } from '../scene/build-scene.ts';
import { gapAt } from '../wiring/gap.ts';
import { type Carrying, dropInFrame, dropInGap, frameFor } from './drop.ts';

const flow = flowOf(
  card('a', { list: [] }, 'list.reverse'),
  loop('each', [card('inner', { list: '{{a.list}}' }, 'list.reverse')]),
  card('spare', {}, 'list.reverse'),
);
const scene = buildScene(flow);
const middleOf = (key: string): Point => centre(scene.rects.get(key) ?? { ...ORIGIN, width: 0, height: 0 });
const carrying = (key: string, pointer: Point): Carrying => ({
  grabbed: key,
  cards: [key],
  pointer,
  shift: minus(pointer, middleOf(key)),
});
const INNER = 'each/flo/inner';
const beside = (x: number): Point => plus(middleOf(INNER), { x, y: 0 });

test('a card enters the frame under the pointer, but not its own, and leaves only when it is clear', () => {
  expect(frameFor(carrying('spare', beside(0)), scene)).toBe('each/flo');
  expect(frameFor(carrying('each', beside(0)), scene)).toBeUndefined();
  expect(frameFor(carrying(INNER, beside(150)), scene)).toBeUndefined();
  expect(frameFor(carrying(INNER, beside(400)), scene)).toBe('');
});

test('a card that leaves stays on free ground, and runs after what it uses', () => {
  const { flow: after } = dropInFrame(flow, carrying(INNER, { x: 0, y: -300 }), '', scene);
  expect(idsIn(after)).toEqual(['a', 'inner', 'each', 'spare']);
  expect(buildScene(after).rects.get('inner')?.y).toBeLessThan(-300);
});

test('a card on a wire into a loop goes before the loop, and takes the wire over', () => {
  const wire = [...scene.edges.values()].find(({ type }) => type === 'wire');
  const gap = wire && gapAt(wire, scene.edges, { ...NOTHING_KNOWN, sheet: flow, nodes: scene.nodes });
  const after = gap ? dropInGap(flow, 'spare', gap, false).flow : flow;
  expect(idsIn(after)).toEqual(['a', 'spare', 'each']);
  expect([inputsOf(after, 'spare'), inputsOf(after, INNER)]).toEqual([
    { list: '{{a.list}}' },
    { list: '{{spare.list}}' },
  ]);
});
