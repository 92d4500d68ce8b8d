import { expect, test } from './support/test.ts';

test('a webhook is set up from a test call, published and called, and its run is found', async ({
  designer,
  server,
  page,
}) => {
  const { canvas, inspector } = designer;
  const dialog = page.getByRole('dialog');
  const call = (path: string, name: string, secret = 'open sesame') =>
    server.hook(`${path}?lang=fr`, { body: new URLSearchParams({ name }), headers: { 'x-webhook-secret': secret } });
  await designer.open([
    { id: 'greeting', brick: 'control.return', inputs: { text: '{{trigger.query.lang}}: {{input.name}}' } },
  ]);

  await designer.press('Publish');
  await dialog.getByRole('radio', { name: 'Webhook' }).click();
  await dialog.getByLabel('Path').fill('new order');
  await expect(dialog.getByRole('alert')).toContainText('The path may hold only');
  await dialog.getByLabel('Path').fill('greet');
  await dialog.getByLabel('Callers').selectOption('secret');
  await dialog.getByRole('textbox', { name: 'Secret' }).fill('open sesame');
  await designer.press('Save the secret');
  await expect(dialog).toContainText('Saved.');

  await designer.press('Listen for a test call');
  await expect(dialog.getByLabel('Test address', { exact: true })).toHaveText(`${server.url}/hooks/_test/greet`);
  await call('_test/greet', 'Zoë', 'wrong');
  await expect(dialog).toContainText('A call was refused');
  await call('_test/greet', 'Zoë');
  await expect(dialog).toContainText('A POST came');
  await designer.press('Publish now');
  await expect(designer.button('Published')).toBeVisible();
  await canvas.select('greeting');
  await expect(inspector.value('text')).toHaveText('= "fr: Zoë"');

  await inspector.type('text', 'only a draft');
  await designer.saved('cards.0.inputs.text').toBe('only a draft');
  await expect(designer.button('Publish')).toHaveAttribute('title', /not published/);
  expect((await call('greet', 'Ida')).json).toEqual({ text: 'fr: Ida' });

  await page.goto('/runs');
  await page
    .getByRole('row', { name: /Webhook/ })
    .getByRole('link')
    .click();
  await expect(canvas.card('greeting')).toContainText('fr: Ida');
});

test('a schedule shows its next times, fires once it is published, and is unpublished', async ({
  designer,
  server,
  page,
}) => {
  const dialog = page.getByRole('dialog');
  await page.clock.setFixedTime('2027-03-26T12:00Z');
  await designer.open([]);
  await designer.inspector.root.getByRole('button', { name: /^Trigger/ }).click();
  await dialog.getByRole('radio', { name: 'Schedule' }).click();
  await dialog.getByLabel('Time zone').fill('Europe/Paris');
  await dialog.getByLabel('Cron expression').fill('30 2 * * *');
  await expect(dialog.getByRole('listitem')).toContainText([/27.*2:30/, /28.*3:30/, /29.*2:30/]);
  await dialog.getByLabel('Cron expression').fill('* * * * * *');
  await designer.press('Publish now');
  await expect.poll(async () => (await server.api('GET', '/runs')).json.runs[0]?.startedBy).toBe('schedule');
  await designer.press('Published');
  await designer.press('Unpublish');
  await expect(dialog.getByLabel('What is published')).toHaveText('Not published.');
});
