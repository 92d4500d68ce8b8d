// A form's tab and its open record stand in the query, so that the grid keeps its place while they change.

import type { RecordId } from '#shared/records/form.ts';
import { may } from '../accounts/identity.ts';
import { withQuery } from '../api/address.ts';
import { DATA_PATH, type FormTokens, formPath } from '../api/records.ts';

const TABS = ['Records', 'Fields', 'Console'] as const;
export type Tab = (typeof TABS)[number];

/** Stands for the id of a record that is not stored yet. */
export const NEW_RECORD = 'new';

export function tabPath(form: FormTokens, tab: Tab): string {
  const path = formPath(form);
  return tab === 'Records' ? path : withQuery(path, { tab: tab.toLowerCase() });
}

export function recordPath(form: FormTokens, id: RecordId | typeof NEW_RECORD): string {
  return withQuery(formPath(form), { record: String(id) });
}

export function formIn({ pathname }: URL): FormTokens | undefined {
  const [pbcToken, token] = pathname.slice(DATA_PATH.length + 1).split('/');
  return pbcToken && token ? { pbcToken: decodeURIComponent(pbcToken), token: decodeURIComponent(token) } : undefined;
}

/** The console runs scripts on the server. */
export function allowedTabs(): readonly Tab[] {
  return TABS.filter((tab) => tab !== 'Console' || may('editor'));
}

export function tabIn({ searchParams }: URL): Tab {
  return allowedTabs().find((tab) => tab.toLowerCase() === searchParams.get('tab')) ?? 'Records';
}
