// Any sequence of edits, through the store, undoes to the start and redoes to the end.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CARDS } from '#shared/cards/catalogue.ts';
import { addCard } from '#shared/flow/edits/add.ts';
import { copy } from '#shared/flow/edits/copy.ts';
import { addField, setChildFlow } from '#shared/flow/edits/fields.ts';
import { setAllFolded } from '#shared/flow/edits/fold.ts';
import { addHelper, removeHelper, renameHelper } from '#shared/flow/edits/helper-flows.ts';
import { removeInput, setInput } from '#shared/flow/edits/inputs.ts';
import { moveTo } from '#shared/flow/edits/move.ts';
import { addNote, changeNote } from '#shared/flow/edits/notes.ts';
import { declareOutput } from '#shared/flow/edits/outputs.ts';
import { paste } from '#shared/flow/edits/paste.ts';
import { pinCard } from '#shared/flow/edits/pin.ts';
import { relocate } from '#shared/flow/edits/relocate.ts';
import { removeAll } from '#shared/flow/edits/remove.ts';
import { renameCard, renameItem } from '#shared/flow/edits/rename.ts';
import { renameCardField, renameSchemaField } from '#shared/flow/edits/rename-field.ts';
import { runEarlier, runLater } from '#shared/flow/edits/reorder.ts';
import { addAttribute, removeAttribute } from '#shared/flow/edits/schema.ts';
import { setDescription } from '#shared/flow/edits/settings.ts';
import { card, outputOf } from '#shared/flow/edits/sketch.fixture.ts';
import { splice } from '#shared/flow/edits/splice.ts';
import { addTest } from '#shared/flow/edits/tests.ts';
import { tidy } from '#shared/flow/edits/tidy.ts';
import { unwire } from '#shared/flow/edits/unwire.ts';
import { wire } from '#shared/flow/edits/wire.ts';
import { readNotes } from '#shared/flow/notes.ts';
import { readFlow } from '#shared/flow/read-flow.ts';
import { parseScript } from '#shared/script/languages.ts';
import { ANY, single } from '#shared/types/field-type.ts';
import { UNKNOWN } from '#shared/types/shape.ts';
import { parseJson, stringifyJson } from '#shared/values/json.ts';
import { frozen } from '#shared/values/values.fixture.ts';
import { checkScriptsWith, edit, editFile, openFlow, openSheet, redo, undo, useDesigner } from './designer-store.ts';

const EXAMPLES = ['spend-by-country', 'invoice-totals', 'restock-list'].map((name) => {
  const flow = readFlow(parseJson(readFileSync(`examples/${name}.json`, 'utf8')));
  const moved = moveTo(flow, flow.cards[0].id, { x: 50, y: 50 });
  return addNote(addHelper(moved, { name: 'a', cards: [card('b', { total: '{{item}}' })] }), {
    text: '',
    position: { x: 0, y: 0 },
  });
});
const NAMES = ['a', 'b', 'total', 'item', 'two words'];
const RUNS = 60;

const anyChooser = fc
  .noBias(fc.infiniteStream(fc.nat()))
  .map((numbers) => (options) => options[numbers.next().value % options.length]);

/** Each edit, with arguments from the flow as it now is. Many are refused, as a user's would be. */
function editsOf(oneOf) {
  const { outline, sheet, flow, helper } = useDesigner.getState();
  const [one, other] = [0, 1].map(() => oneOf([...outline.cards.values()]));
  const [key, otherKey] = [one?.key ?? '', other?.key ?? ''];
  const field = oneOf(Object.keys(one?.card.inputs ?? {})) ?? 'list';
  const outlet = outputOf(otherKey, oneOf(Object.keys(other?.definition?.outputs ?? {})));
  const slot = { frameKey: oneOf([...outline.frames.keys()]), index: oneOf([0, 1, undefined]) };
  const name = oneOf(NAMES);
  const side = oneOf(['input', 'output']);
  const position = { x: oneOf([0, 200]), y: oneOf([0, 300]) };
  const note = oneOf([...readNotes(sheet).keys()]) ?? '';
  const called = oneOf(flow.flows ?? [])?.name ?? name;
  const onSheet = {
    add: (it) => addCard(it, oneOf(CARDS), slot),
    remove: (it) => removeAll(it, [key, otherKey]),
    paste: (it) => paste(it, copy(it, { keys: [key, otherKey] }), slot).flow,
    relocate: (it) => relocate(it, [key], slot).flow,
    splice: (it) =>
      splice(it, oneOf([...outline.cards.keys()]) ?? '', { outlet, shape: UNKNOWN, key, place: [field], wanted: ANY }),
    earlier: (it) => runEarlier(it, key),
    later: (it) => runLater(it, key),
    wire: (it) => wire(it, outlet, key, field),
    unwire: (it) => unwire(it, key, field),
    type: (it) =>
      setInput(
        it,
        key,
        field,
        oneOf([
          { form: 'value', value: name },
          { form: 'script', source: '$.input.total' },
        ]),
      ),
    clear: (it) => removeInput(it, key, field),
    addField: (it) => addField(it, key, name),
    declare: (it) => declareOutput(it, key, 'output', single('number')),
    call: (it) => setChildFlow(it, key, 'flo', oneOf([called, undefined])),
    renameCard: (it) => renameCard(it, key, name),
    renameItem: (it) => renameItem(it, key, name),
    pin: (it) => pinCard(it, key, { output: { total: 1 } }),
    move: (it) => moveTo(it, key, position),
    fold: (it) => setAllFolded(it, oneOf([true, false])),
    tidy,
    addNote: (it) => addNote(it, { text: name, position }),
    changeNote: (it) => changeNote(it, note, { text: name }),
    addAttribute: (it) => addAttribute(it, side, [], oneOf(['header', 'field'])),
    removeAttribute: (it) => removeAttribute(it, side, [0]),
  };
  const onFile = {
    renameField: (it) => renameCardField(it, key, field, name).flow,
    renameAttribute: (it) => renameSchemaField(it, { helper, side, address: [0] }, name).flow,
    addHelper: (it) => addHelper(it, { name, cards: [] }),
    renameHelper: (it) => renameHelper(it, called, name),
    removeHelper: (it) => removeHelper(it, called),
    addTest: (it) => addTest(it, { name, input: { total: 1 } }),
    describe: (it) => setDescription(it, name),
  };
  const options = { group: oneOf([undefined, undefined, 'typing']) };
  return [
    ...Object.entries(onSheet).map(([title, change]) => ({ title, make: () => edit(change, options) })),
    ...Object.entries(onFile).map(([title, change]) => ({ title, make: () => editFile(change, options) })),
    { title: 'open', make: () => openSheet(oneOf([called, undefined])) },
    { title: 'undo', make: undo },
    { title: 'redo', make: () => [undo, undo, redo].map((step) => step()) },
  ];
}

/** The file is frozen, so that an edit which writes to an earlier one fails at once. */
function shown(): string {
  const { file, problems } = useDesigner.getState();
  return stringifyJson({ file: frozen(file), problems });
}

test('any sequence of edits undoes to the start, step by step, and redoes to the end', () => {
  checkScriptsWith(parseScript);
  const idle = new Set(editsOf(([first]) => first).map(({ title }) => title));
  const property = fc.property(anyChooser, fc.integer({ min: 10, max: 40 }), (oneOf, count) => {
    openFlow(oneOf(EXAMPLES), new Map());
    const steps = [shown()];
    const depth = () => useDesigner.getState().past.length;
    for (let made = 0; made < count; made++) {
      const { title, make } = oneOf(editsOf(oneOf));
      const before = useDesigner.getState();
      make();
      const after = useDesigner.getState();
      if (after.file !== before.file || after.helper !== before.helper) idle.delete(title);
      if (title === 'undo' || title === 'redo' || after.file === before.file)
        expect(shown(), title).toBe(steps[depth()]);
      else steps[depth()] = shown();
    }
    const end = depth();
    for (let step = end - 1; step >= 0; step--) {
      undo();
      expect(shown()).toBe(steps[step]);
    }
    for (let step = 1; step <= end; step++) {
      redo();
      expect(shown()).toBe(steps[step]);
    }
  });
  fc.assert(property, { numRuns: RUNS, endOnFailure: true });
  expect([...idle], 'edits that never took effect').toEqual([]);
});
