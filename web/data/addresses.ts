// A form's page is /data/GROUP/FORM, and its tab stands in the query.
import { DATA_PATH, type FormTokens, formPath } from '../api/records.ts';
import { withQuery } from '../api/request.ts';

export const TABS = [
  { tab: 'records', title: 'Records' },
  { tab: 'fields', title: 'Fields' },
  { tab: 'console', title: 'Console' },
] as const;

export type Tab = (typeof TABS)[number]['tab'];

export function tabNamed(name: string | null): Tab {
  return TABS.find(({ tab }) => tab === name)?.tab ?? 'records';
}

export function tabPath(form: FormTokens, tab: Tab): string {
  return tab === 'records' ? formPath(form) : withQuery(formPath(form), { tab });
}

export function formTokensIn(pathname: string): FormTokens | undefined {
  const [, pbcToken, token] = pathname.slice(DATA_PATH.length).split('/').map(decodeURIComponent);
  return pbcToken && token ? { pbcToken, token } : undefined;
}
