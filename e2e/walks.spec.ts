import { EXTENDED, expect, test } from './support/test.ts';

const field = (token: string, name: string, control: string, more = {}) => ({ token, name, control, ...more });
const book = (id: number, data: object) => ({ pbcToken: 'library', formEntityToken: 'book', id, data });

const BUNDLE = {
  forms: [
    {
      pbcToken: 'library',
      token: 'shelf',
      name: 'Shelf',
      fields: [
        field('room', 'Room', 'input'),
        field('books', 'Books on it', 'acl', { source: 'book', multiple: true }),
      ],
    },
    {
      pbcToken: 'library',
      token: 'book',
      name: 'Book',
      fields: [field('title', 'Title', 'input'), field('pages', 'Number of pages', 'number')],
    },
  ],
  records: [
    book(1, { title: 'Tides', pages: 120 }),
    book(2, { title: 'Glaciers', pages: 640 }),
    { pbcToken: 'library', formEntityToken: 'shelf', id: 1, data: { books: [1, 2] } },
  ],
};

const SCRIPT = 'cards.0.inputs.script';
const START = "_([pbcToken: 'library', formEntityToken: 'shelf', id: 1])";

test.beforeEach(async ({ server }) => {
  expect(await server.api('POST', '/import', BUNDLE)).toMatchObject({ status: 200 });
});

test('a walk is written with completion, mended and run', async ({ page, designer }) => {
  const { editor, inspector } = designer;
  await designer.open([{ id: 'short', brick: 'script.run', inputs: {} }]);
  await designer.canvas.select('short');
  await inspector.type('script', "_([pbcToken: '");
  await inspector.suggestion('library').click();
  await page.keyboard.type(", formEntityToken: '");
  await inspector.suggestion('shelf').click();
  await page.keyboard.type(', id: 1]).');
  await expect(inspector.suggestion('books')).toContainText('Books on it');
  await inspector.suggestion('books').click();
  await page.keyboard.type('.');
  await inspector.suggestion('_filter').click();
  await page.keyboard.type('.');
  await inspector.suggestion('pages').click();
  await page.keyboard.type('.');
  await inspector.suggestion('_between').click();
  await page.keyboard.type("100, 200) && it.titel != '' }*.title");

  await editor.underlined('error').toEqual(['titel']);
  await editor.hover('titel', 'The form "book" has no field "titel". Did you mean "title"?');
  await editor.tip.getByText('Use "title"').click();
  await designer.saved(SCRIPT).toBe(`${START}.books._filter { it.pages._between(100, 200) && it.title != '' }*.title`);
  await editor.hover('pages', 'Number of pages');
  await designer.run();
  await expect(designer.panel.root).toContainText('Tides');
});

test('Enter keeps a key that a method starts with', EXTENDED, async ({ page, designer }) => {
  await designer.open([{ id: 'read', brick: 'script.run', inputs: {} }]);
  await designer.canvas.select('read');
  await designer.inspector.type('script', 'def first = $.input.id');
  await expect(designer.inspector.suggestion('identity')).toBeVisible();
  await page.keyboard.type('\n$.input.id\n1');
  await designer.saved(SCRIPT).toBe('def first = $.input.id\n$.input.id\n1');
});

test('a record card offers the forms and their fields', EXTENDED, async ({ page, designer }) => {
  const { inspector } = designer;
  await designer.open([{ id: 'made', brick: 'record.create', inputs: { data: { titel: 'Dunes' } } }]);
  await designer.canvas.select('made');
  await inspector.choose('pbcToken', 'library');
  await inspector.choose('formEntityToken', 'book');
  await inspector.button('Fix: Use "title"').click();
  await inspector.button('pages').click();
  await inspector.type('data value 2', '88');
  await designer.saved('cards.0.inputs.data').toEqual({ title: 'Dunes', pages: '88' });
  await inspector.root.getByRole('button', { name: 'Open the form' }).click();
  await expect(page).toHaveURL('/data/library/book');
});
