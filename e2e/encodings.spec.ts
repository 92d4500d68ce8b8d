import { expect, test } from './support/test.ts';

test('a file is read again in the encoding that the user names', async ({ designer }) => {
  const { panel } = designer;
  await designer.open([]);
  await panel.chooseFile({ name: 'cities.csv', content: Buffer.from('city\nCrème\nSète\nGenève\n', 'latin1') });
  await expect(panel.alert).toContainText('Windows-1252');
  await panel.root.getByRole('combobox', { name: 'Encoding' }).selectOption('windows-1250');
  await panel.value.cells().toContainEqual(['0', 'Crčme']);
  await expect(panel.alert).toHaveCount(0);
});
