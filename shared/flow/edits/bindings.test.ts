import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CARDS } from '../../cards/catalogue.ts';
import type { Flow } from '../flow.ts';
import { outlineOf } from '../outline.ts';
import { addCard } from './add.ts';
import { bindingsOf, outerBindingsOf } from './bindings.ts';
import { runEarlier, runLater } from './reorder.ts';
import { anyFlowAndKeys, card, flowOf, loop, outputOf } from './sketch.fixture.ts';
import { cardAt, EditRefused } from './update.ts';
import { wire } from './wire.ts';

/** What each sound reference stands for, by its card and field. */
function meanings(flow: Flow): Record<string, string> {
  const bindings = [...outlineOf(flow).cards.values()].flatMap(bindingsOf);
  return Object.fromEntries(
    bindings.flatMap(({ holder, field, source }) => {
      if (!source) return [];
      return [
        [`${holder.key} ${field}`, source.kind === 'card' ? source.card.key : `${source.frame.key}#${source.name}`],
      ];
    }),
  );
}

function unlessRefused(edit: () => Flow): Flow {
  try {
    return edit();
  } catch (error) {
    fc.pre(!(error instanceof EditRefused));
    throw error;
  }
}

test('the outer bindings of a card leave out what its frames answer', () => {
  const inner = [card('one', { a: '{{item}}', b: '{{first}}' }), card('two', { c: '{{one}}', d: '{{nothing}}' })];
  const flow = flowOf(card('first'), loop('each', inner, { list: '{{input}}' }));
  expect(outerBindingsOf(cardAt(flow, 'each')).map(({ name }) => name)).toEqual(['input', 'first', 'nothing']);
});

describe('every sound reference keeps its meaning', () => {
  test('when a card runs earlier or later', () => {
    fc.assert(
      fc.property(anyFlowAndKeys, fc.constantFrom(runEarlier, runLater), ([flow, key], reorder) => {
        expect(meanings(unlessRefused(() => reorder(flow, key)))).toMatchObject(meanings(flow));
      }),
      { numRuns: 400 },
    );
  });

  test('when a wire is drawn, and the wire means the card that it came from', () => {
    fc.assert(
      fc.property(anyFlowAndKeys, ([flow, from, to]) => {
        const wired = unlessRefused(() => wire(flow, outputOf(from), to, 'wired'));
        expect(meanings(wired)).toMatchObject({ ...meanings(flow), [`${to} wired`]: from });
      }),
      { numRuns: 400 },
    );
  });

  test('when a card is added', () => {
    fc.assert(
      fc.property(anyFlowAndKeys, fc.constantFrom(...CARDS), ([flow, key], definition) => {
        const { frame, index } = cardAt(flow, key);
        const added = addCard(flow, { ...definition, defaultId: 'item' }, { frameKey: frame.key, index });
        expect(meanings(added)).toMatchObject(meanings(flow));
      }),
    );
  });
});
