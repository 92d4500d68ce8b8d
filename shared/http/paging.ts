// Fetches the pages of a list one after another, and joins their items.
import type { Budget } from '../runtime/budget.ts';
import { RunError } from '../runtime/errors.ts';
import { after, repeat, type Step } from '../runtime/step.ts';
import { formatPath, type Path, readPath } from '../values/path.ts';
import { describe, toText } from '../values/text.ts';
import { isList, isObject, type Value, type ValueList } from '../values/value.ts';
import type { Response } from './reply.ts';
import type { RequestSettings } from './request.ts';
import { withoutParameter, writeUrl } from './url.ts';

export const PAGING_STYLES = ['none', 'page', 'offset', 'cursor', 'link'] as const;
export type PagingStyle = (typeof PAGING_STYLES)[number];

export interface Paging {
  readonly style: Exclude<PagingStyle, 'none'>;
  readonly itemsPath: Path;
  readonly maxPages: number;
  /** The name that the page's number, the offset or the cursor is sent by, and where. */
  readonly pageParameter: string;
  readonly pageIn: 'query' | 'body';
  /** The first page's number or offset. */
  readonly start: number;
  readonly cursorPath: Path;
}

/** The last reply, with the items of all as its data. */
export type Paged = Response & { readonly pages: number; readonly hasMore: boolean };

const LINK = /<([^<>]*)>([^<]*)/g;
const IS_NEXT = /;\s*rel\s*=\s*(?:next\b|"(?:[^"]*\s)?next(?:\s[^"]*)?")/i;

export function fetchPages(
  first: RequestSettings,
  paging: Paging,
  budget: Budget,
  fetch: (settings: RequestSettings) => Step<Response>,
): Step<Paged> {
  const isCounted = paging.style === 'page' || paging.style === 'offset';
  const items: Value[] = [];
  const asked = new Set<string>();
  let next: RequestSettings | undefined = isCounted ? withPosition(first, paging, paging.start) : first;
  let last: Response | undefined;
  let pages = 0;

  function take(settings: RequestSettings, reply: Response): boolean {
    // A service that does not know the parameter, or has run out of pages, may give the same page for ever.
    const isRepeat = reply.body === last?.body;
    last = reply;
    next = undefined;
    if (!reply.success || isRepeat) return false;
    const page = itemsOf(reply, paging.itemsPath);
    budget.allowItems(items.length + page.length);
    for (const item of page) items.push(item);
    if (isCounted && page.length === 0) return false;
    pages++;
    const position = paging.start + (paging.style === 'page' ? pages : items.length);
    const following = isCounted ? withPosition(first, paging, position) : pointedTo(settings, reply, paging);
    asked.add(identityOf(settings));
    if (following && !asked.has(identityOf(following))) next = following;
    return pages < paging.maxPages;
  }

  const turn = (): Step<boolean> => {
    const settings = next;
    return settings ? after(fetch(settings), (reply) => take(settings, reply)) : false;
  };
  return after(repeat(budget, turn), () => {
    if (!last) throw new TypeError('no page was asked for');
    return { ...last, data: items, pages, hasMore: next !== undefined || !last.success };
  });
}

function identityOf({ url, query, body }: RequestSettings): string {
  return writeUrl(url, query) + toText(body);
}

/** Without a path: the reply itself, or the only list in it. */
function itemsOf({ data }: Response, path: Path): ValueList {
  const found = readPath(data, path);
  if (isList(found)) return found;
  const holder = readPath(data, path.slice(0, -1));
  const lists = isObject(holder) ? Object.entries(holder).filter(([, value]) => isList(value)) : [];
  const [[name, only] = []] = lists;
  if (path.length === 0 && lists.length === 1 && isList(only)) return only;
  // Many services leave an empty list out. Beside another list, the path is more likely misspelt.
  if (found === null && !lists.some(([, list]) => isList(list) && list.length > 0)) return [];
  const place = path.length === 0 ? 'The reply' : `"${formatPath(path)}" in the reply`;
  const hint = name === undefined ? '' : ` It has a list at "${formatPath([...path.slice(0, -1), name])}".`;
  throw new RunError(`${place} is ${describe(found)}, not the list of items.${hint}`).inField('itemsPath');
}

function withPosition(settings: RequestSettings, { pageParameter, pageIn }: Paging, position: Value): RequestSettings {
  const { url, query, body } = settings;
  const added = { [pageParameter]: position };
  if (pageIn === 'query')
    return { ...settings, url: withoutParameter(url, pageParameter), query: { ...query, ...added } };
  if (body === null || isObject(body)) return { ...settings, body: { ...body, ...added } };
  throw new RunError(`The body must be an object to take "${pageParameter}".`).inField('body');
}

function pointedTo(settings: RequestSettings, reply: Response, paging: Paging): RequestSettings | undefined {
  if (paging.style === 'link') {
    const [, address] =
      [...(reply.headers.link ?? '').matchAll(LINK)].find(([, , rest = '']) => IS_NEXT.test(rest)) ?? [];
    return address === undefined ? undefined : at(settings, address);
  }
  const cursor = readPath(reply.data, paging.cursorPath);
  if (cursor === null || cursor === '' || cursor === false) return undefined;
  const isAddress = typeof cursor === 'string' && (/^https?:\/\//.test(cursor) || paging.pageParameter === '');
  return isAddress ? at(settings, cursor) : withPosition(settings, paging, cursor);
}

/** As after a redirect, another origin gets none of the request's own headers. */
function at(settings: RequestSettings, address: string): RequestSettings {
  if (!URL.canParse(address, settings.url))
    throw new RunError(`The next page is at "${address}", which is no address.`);
  const next = new URL(address, settings.url);
  const moved = { ...settings, url: next.href, query: {} };
  return next.origin === new URL(settings.url).origin ? moved : { ...moved, headers: {}, ignoreSSL: false };
}
