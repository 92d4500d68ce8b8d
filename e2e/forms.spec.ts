import type { FormSummary } from '#shared/api/records.ts';
import { DataPage } from './pages/data.ts';
import { test as base, EXTENDED, expect, refusal } from './support/test.ts';

const test = base.extend<{ data: DataPage }>({ data: ({ page }, use) => use(new DataPage(page)) });

const TITLE = { token: 'title', name: 'Title', control: 'input' };
const CRATE = { pbcToken: 'depot', token: 'crate', name: 'Crate', fields: [TITLE] };

test(
  'edits outlive a form that is changed or deleted elsewhere',
  EXTENDED,
  async ({ page, server, data, expectedErrors }) => {
    expectedErrors.push(refusal(409), refusal(404));
    const storedTokens = async () => {
      const forms: FormSummary[] = (await server.api('GET', '/forms')).json.forms;
      return forms.find(({ form }) => form.token === 'crate')?.form.fields.map(({ token }) => token);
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
  },
);
