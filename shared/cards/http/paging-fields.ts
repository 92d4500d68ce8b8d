// The inputs that each style of paging adds to the HTTP card.
import type { Paging, PagingStyle } from '../../http/paging.ts';
import { RunError } from '../../runtime/errors.ts';
import type { Argument, ValueField } from '../definition.ts';
import { amountField, choiceField, pathField, textField } from '../fields.ts';

function replyPathField(help: string, fallback?: string): ValueField<Paging['itemsPath']> {
  return { ...textField(help, fallback), read: pathField(help, '').read };
}

const COMMON = {
  itemsPath: replyPathField('Where in each reply the items are. Not needed if it is a list, or holds only one.', ''),
  maxPages: amountField('The most pages to fetch.', 100),
};
const pageIn = choiceField('Where that parameter goes.', ['query', 'body'], 'query');

export const PAGING_FIELDS = {
  page: {
    ...COMMON,
    pageParameter: textField("The parameter that takes the page's number.", 'page'),
    pageIn,
    start: amountField('The number of the first page.', 1),
  },
  offset: {
    ...COMMON,
    pageParameter: textField('The parameter that takes the number of items to pass over.', 'offset'),
    pageIn,
    start: amountField('The offset of the first page.', 0),
  },
  cursor: {
    ...COMMON,
    cursorPath: replyPathField("Where in each reply the next page's cursor or address is."),
    pageParameter: textField(
      'The parameter that takes the cursor. Leave it empty if the reply gives a path.',
      'cursor',
    ),
    pageIn,
  },
  link: COMMON,
};

type AllFields = typeof PAGING_FIELDS.page & typeof PAGING_FIELDS.cursor;
export type PagingInputs = { readonly [Name in keyof AllFields]?: Argument<AllFields[Name]> };

export function pagingOf(style: Exclude<PagingStyle, 'none'>, inputs: PagingInputs): Paging {
  const { itemsPath = [], maxPages = 1, pageParameter = '', pageIn = 'query', start = 0, cursorPath = [] } = inputs;
  if (style === 'cursor' && cursorPath.length === 0) {
    throw new RunError('Input "cursorPath" must say where in the reply the cursor is.').inField('cursorPath');
  }
  return { style, itemsPath, maxPages, pageParameter, pageIn, start, cursorPath };
}
