import { AxeBuilder } from '@axe-core/playwright';
import { DataPage } from './pages/data.ts';
import { test as base, expect, refusal } from './support/test.ts';

const test = base.extend<{ data: DataPage }>({ data: ({ page }, use) => use(new DataPage(page)) });

const TITLE = { token: 'title', name: 'Title', control: 'input' };
const CRATE = { pbcToken: 'depot', token: 'crate', name: 'Crate', fields: [TITLE] };

test('edits outlive a form that is changed or deleted elsewhere', async ({ page, server, data, expectedErrors }) => {
  expectedErrors.push(refusal(409), refusal(404));
  const storedTokens = async () => {
    const { forms } = (await server.api('GET', '/forms')).json;
    return forms.find(({ form }) => form.token === 'crate').form.fields.map(({ token }) => token);
  };
  await server.api('POST', '/forms', CRATE);
  await page.goto('/data/depot/crate?tab=fields');
  await data.addField({ name: 'Net weight', control: 'Number' });
  const fields = [TITLE, { token: 'colour', name: 'Colour', control: 'input' }];
  await server.api('PUT', '/forms/depot/crate', { form: { ...CRATE, fields }, revision: 1 });
  await data.press('Save');
  await data.press('Merge with my changes');
  await data.saveFields();
  expect(await storedTokens()).toEqual(['title', 'netWeight', 'colour']);

  await data.addField({ name: 'Inside', control: 'Select', source: 'Crate' });
  await server.api('DELETE', '/forms/depot/crate');
  await data.press('Save');
  await data.press('Create it again');
  await expect(data.saveStatus).toHaveText('Saved');
  await expect(page.getByRole('alert')).toHaveCount(0);
  expect(await storedTokens()).toEqual(['title', 'netWeight', 'colour', 'inside']);
});

test('axe finds nothing serious in the list, the editor and their dialogs', async ({ page, data }) => {
  async function expectAccessible() {
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    expect.soft(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
  }
  await page.goto('/data');
  await expect(data.diagram('roadmap')).toBeVisible();
  await expectAccessible();
  await data.press('New form');
  await expectAccessible();

  await page.goto('/data/roadmap/feature?tab=fields');
  await data.field('Epic').getByRole('button', { name: 'Mapping' }).click();
  await expect(data.mapping.getByRole('table', { name: 'Options' })).toBeVisible();
  await expectAccessible();
  await data.press('Remove Priority');
  await data.press('Save');
  await expect(data.dialog).toContainText('would lose the value of "priority"');
  await expectAccessible();
});
