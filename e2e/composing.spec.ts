import { card, loop } from '../shared/flow/edits/sketch.fixture.ts';
import { EXTENDED, expect, test } from './support/test.ts';

test('Try and If are nested in a Map, and a caught failure shows', async ({ designer }) => {
  const { canvas, palette, inspector, panel } = designer;
  await designer.open([loop('each', [], { list: [true, false] })]);
  await canvas.selectFrame('each');
  await palette.click('Try');
  await canvas.selectFrame('attempt', 'Try');
  await palette.click('If');
  await expect(canvas.frame('choice', 'Else')).toContainText('Runs when it is not.');
  await canvas.press('Show the whole flow');
  await canvas.connect(canvas.outputPort('each in each', 'item'), canvas.inputPort('choice', 'condition'));

  await canvas.selectFrame('choice', 'Then');
  await palette.showAll('Control');
  await palette.click('Fail');
  await inspector.type('message', 'Sold out');
  await canvas.selectFrame('attempt', 'If it fails');
  await palette.type('let');
  await canvas.press('Show the whole flow');
  await canvas.connect(canvas.outputPort('caught in attempt', 'error'), canvas.card('values'));

  await designer.run();
  await expect(canvas.status('failure', 'Failed, and was caught')).toBeVisible();
  await expect(canvas.root.getByRole('progressbar')).toHaveText(['2 of 2']);
  await panel.value.show('JSON');
  await expect(panel.value.json).toContainText('"message": "Sold out"');
  await panel.pick('failure');
  await expect(panel.alert).toContainText('a Try card caught it');
});

test('JSON is pasted as a web page prints it, in one step of undo', async ({ page, designer }) => {
  const { canvas, inspector } = designer;
  await designer.open([card('THE BOX', { size: 1 }), card('last')]);
  await canvas.select('THE BOX');
  const printed = `[
    // Measures a box.
    { "id": "THE BOX", "brick": "object.construct", "inputs": { "size": { "width": 4 } } },
    { "id": "parts", "brick": "object.getMultiple", "inputs": { "object": "{{THE BOX.output}}" } },
    { "id": "count", "brick": "list.length", "inputs": { "list": { "_array": true, "_value": <your list> } } }
  ]`;
  await canvas.paste(printed.replaceAll(' ', '\u00a0'));
  await expect(canvas.wire('THE BOX2.output', 'parts.object')).toBeAttached();
  await inspector.root.getByRole('listitem').last().getByRole('button').click();
  await expect(inspector.field('list')).toContainText('Required.');
  await canvas.root.focus();
  await expect(canvas.number('last')).toHaveText('5');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(canvas.number('last')).toHaveText('2');
  await page.keyboard.press('ControlOrMeta+y');

  await canvas.select('parts');
  await inspector.button('size.width').click();
  await expect(canvas.outputPort('parts', '[size.width]')).toHaveAccessibleDescription('number');
  await inspector.choose('Type of output size.width', 'text');
  await canvas.select('parts');
  await page.keyboard.press('ControlOrMeta+c');
  await page.keyboard.press('ControlOrMeta+v');
  await designer.saved('cards.3').toMatchObject({ id: 'parts2', outputs: { 'size.width': { _type: 'string' } } });

  await canvas.paste('a shopping list');
  await expect(designer.message('Nothing was pasted. Expected the JSON of a card')).toBeVisible();
  await canvas.paste('{ "name": "Weigh", "variant": { "_key": "box" }, "zebricks": [] }');
  await expect(designer.breadcrumb).toContainText('Weigh');
  await expect(canvas.outputPort('the input', 'box')).toBeVisible();
});

test("a helper flow is made and called, and its schema gives the caller's fields", async ({ designer, flows }) => {
  const { canvas, palette, inspector, panel } = designer;
  await designer.open([card('known', { name: 'Kim', tags: ['new'] }, 'control.let')]);
  await palette.click('Call flow');
  await inspector.choose('flo', 'New helper flow…');
  await flows.giveName('Greet');
  await expect(designer.breadcrumb).toContainText('Greet');

  await canvas.input.getByText('Flow input').click();
  await inspector.addHeader('User');
  await inspector.addField('name', 'User');
  await inspector.addField('age', 'User');
  await inspector.declare('age', 'number');
  await palette.click('Return');
  await canvas.connect(canvas.outputPort('the input', 'User.name'), canvas.card('result'));
  await inspector.addField('next');
  await inspector.type('next', '{{input.User.aeg}}');

  await designer.leaveHelper();
  await canvas.connect(canvas.outputPort('known', 'tags'), canvas.inputPort('called', 'User.name'));
  await expect(designer.message('"name" must be text, but this is a list of text.')).toBeVisible();
  await canvas.connect(canvas.outputPort('known', 'name'), canvas.inputPort('called', 'User.name'));
  await inspector.type('age', '41');
  await expect(inspector.button('Add field')).toHaveCount(0);
  await designer.saved('cards.1.inputs').toEqual({ flo: 'Greet', User: { name: '{{known.name}}', age: 41 } });

  await designer.press('Test run');
  await expect(designer.breadcrumb).toContainText('Greet');
  await inspector.button('Fix: Use "input.User.age"').click();
  await designer.run();
  await expect(canvas.status('result', 'Succeeded')).toBeVisible();
  await panel.value.show('JSON');
  await expect(panel.value.json).toContainText('"next": 41');

  await canvas.root.press('Escape');
  await inspector.commit('Name of the helper flow', 'Welcome');
  await designer.saved('cards.1.inputs.flo').toBe('Welcome');
  await designer.press('Delete helper flow');
  await expect(canvas.card('called').getByRole('button', { name: '1 problem' })).toBeVisible();
  await designer.press('Undo');
  await expect(designer.breadcrumb).toContainText('Welcome');
  await designer.saved('flows.0.cards.0.inputs.next').toBe('{{input.User.age}}');
});

test('a stored flow is called with its schema, and its problems lead to it', EXTENDED, async ({ designer, server }) => {
  const { canvas, inspector } = designer;
  const input = { extensible: true, attributes: [{ name: 'rush', type: 'boolean' }] };
  await server.load({ name: 'Ship', input, cards: [card('label', { to: '{{nobody}}' })] });
  await designer.open([card('send', { flo: 'Ship' }, 'control.call')]);
  await canvas.select('send');
  await inspector.choose('rush', 'true');
  await inspector.addField('note');
  await expect(inspector.select('flo')).toHaveValue('Ship');
  await designer.saved('cards.0.inputs').toEqual({ flo: 'Ship', rush: true, note: null });
  await designer.press('Test run');
  await designer.press('Open it');
  await expect(canvas.card('label')).toBeVisible();
});
