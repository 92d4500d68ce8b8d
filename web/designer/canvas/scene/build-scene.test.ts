import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyseFlow } from '#shared/check/check-flow.ts';
import { LINK } from '#shared/connectors/link.ts';
import type { Action } from '#shared/connectors/model.ts';
import { setFolded } from '#shared/flow/edits/fold.ts';
import { setInput } from '#shared/flow/edits/inputs.ts';
import { moveTo } from '#shared/flow/edits/move.ts';
import { anyFlowAndKeys, card, flowOf, loop } from '#shared/flow/edits/sketch.fixture.ts';
import type { Card, Flow } from '#shared/flow/flow.ts';
import { bottom, contains, overlap, right } from '../geometry/rect.ts';
import { buildScene, NOTHING_KNOWN, PLAIN_VIEW } from './build-scene.ts';
import { portsOf } from './rows.ts';
import type { Scene } from './scene.ts';

const wiresOf = (flow: Flow) => [...buildScene(flow).edges.values()].flatMap(({ ariaLabel }) => ariaLabel ?? []);

function portNames({ nodes }: Scene, key: string): readonly string[] {
  const node = nodes.get(key);
  const rows = node?.type === 'card' ? node.data.rows : [];
  return [...portsOf(rows, 'input'), ...portsOf(rows, 'output')].map(({ name }) => name);
}

function expectSound({ nodes, edges, rects }: Scene): void {
  const placed = [...rects].map(([key, rect]) => ({ key, rect, parent: nodes.get(key)?.parentId }));
  const misplaced = placed.filter(({ key, rect, parent }) => {
    const frame = rects.get(parent ?? '');
    const sticksOut = frame && !(contains(frame, rect) && contains(frame, { x: right(rect), y: bottom(rect) }));
    return (
      sticksOut || placed.some((other) => other.key !== key && other.parent === parent && overlap(other.rect, rect))
    );
  });
  expect(misplaced).toEqual([]);
  const has = (key: string, handle?: string | null) => nodes.get(key)?.handles?.some(({ id }) => id === handle);
  const loose = [...edges.values()].filter(
    (edge) => !has(edge.source, edge.sourceHandle) || !has(edge.target, edge.targetHandle),
  );
  expect(loose).toEqual([]);
}

test('nothing overlaps, frames hold their content, and every line has both ends', () => {
  const anyPoint = fc.record({ x: fc.integer({ min: -300, max: 900 }), y: fc.integer({ min: -300, max: 600 }) });
  fc.assert(
    fc.property(anyFlowAndKeys, anyPoint, ([flow, moved, folded], point) => {
      expectSound(buildScene(flow));
      expectSound(buildScene(setFolded(moveTo(flow, moved, point), `${folded}/flo`, true)));
    }),
  );
});

test('references are wires: in templates, in scripts and across frames', () => {
  const line = card('line', { total: { _script: '$.item.price * $.item.count * $.rate.output' } });
  const flow: Flow = {
    ...flowOf(card('rate', { url: '{{input.Shop.url}}/rate' }), loop('lines', [line])),
    input: { attributes: [{ name: 'Shop', attributes: [{ name: 'url', type: 'string' }] }] },
  };
  expect(wiresOf(flow)).toEqual([
    'Wire from input.Shop.url to rate.url',
    'Wire from item to line.total',
    'Wire from rate.output to line.total',
  ]);
});

test('unknown bricks, repeated ids and broken references are drawn', () => {
  const flow = flowOf(
    card('odd', { x: 1 }, 'no.such'),
    card('odd', { a: '{{odd.thing}}', b: '{{gone.x}}', c: '{{', d: { _script: '1 +' } }),
    card('call', { list: [], flo: 'Helper', extra: '{{item}}' }, 'list.map'),
  );
  expectSound(buildScene(flow, { ...NOTHING_KNOWN, analysis: analyseFlow(flow) }));
  expect(wiresOf(flow)).toEqual(['Wire from odd.thing to odd.a']);
});

test('seldom used ports are tucked away until they are set, wired or asked for', () => {
  const flow = flowOf(card('get', { query: {} }, 'http.request'), card('user', { x: '{{get.success}}' }));
  expect(portNames(buildScene(flow), 'get')).toEqual(['url', 'method', 'query', 'statusCode', 'data', 'success']);
  expect(portNames(buildScene(flow, NOTHING_KNOWN, { ...PLAIN_VIEW, openCards: new Set(['get']) }), 'get')).toContain(
    'body',
  );
});

function actionFlow(action: Omit<Action, 'name'>, inputs = {}, ...others: Card[]): Flow {
  const link = { connector: 'hub', action: { name: 'act', ...action }, metadata: [] };
  return flowOf(
    { ...card('act', inputs, 'connector.action'), connector: 'hub', action: 'act', [LINK]: link },
    ...others,
  );
}

const optionals = (...names: string[]) => names.map((name) => ({ name, optional: true }));

test("the fields of an action's object have ports, and a password among them is masked", () => {
  const properties = [...optionals(...'abcdefg'), { name: 'title' }, { name: 'pin', controlType: 'password' as const }];
  const inputParameters = [{ name: 'body', dataType: 'object' as const, properties }];
  const scene = buildScene(actionFlow({ inputParameters }, { body: { pin: 'sesame' } }));
  expect(portNames(scene, 'act')).toEqual(['body', ...'abcde', 'title', 'pin', 'output']);
  expect(JSON.stringify(scene.nodes.get('act'))).not.toContain('sesame');
});

test('a long header among the outputs keeps its wired fields on show', () => {
  const attributes = [...'abcdefgh'].map((name) => ({ name, type: 'string' as const }));
  const output = { attributes: [{ name: 'Ticket', attributes }] };
  const scene = buildScene(actionFlow({ output }, {}, card('user', { x: '{{act.Ticket.h}}' })));
  expect(portNames(scene, 'act')).toEqual(['Ticket', ...'abcde', 'h']);
});

test('an edit replaces only the node that it touched', () => {
  const flow = flowOf(card('a', { x: 1 }), loop('each', [card('b', { x: 1 }), card('c', { x: '{{a.output}}' })]));
  const before = buildScene(flow);
  const after = buildScene(
    setInput(flow, 'each/flo/b', 'x', { form: 'value', value: 2 }),
    NOTHING_KNOWN,
    PLAIN_VIEW,
    before,
  );
  expect([...after.nodes].filter(([key, node]) => node !== before.nodes.get(key)).map(([key]) => key)).toEqual([
    'each/flo/b',
  ]);
  expect([...after.edges].every(([id, edge]) => edge === before.edges.get(id))).toBe(true);
});
