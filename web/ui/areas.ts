import { CALLBACK_PATH } from '#shared/connectors/callback.ts';
import { ACCOUNTS_PATH } from '../api/accounts.ts';
import { CONNECTORS_PATH, TYPES_PATH } from '../api/connectors.ts';
import { DATA_PATH } from '../api/records.ts';
import { RUNS_PATH } from '../api/runs.ts';

export const AREAS = [
  { title: 'Flows', path: '/', seenBy: 'viewer', changedBy: 'editor' },
  { title: 'Connectors', path: CONNECTORS_PATH, seenBy: 'viewer', changedBy: 'admin' },
  { title: 'Data', path: DATA_PATH, seenBy: 'viewer', changedBy: 'editor' },
  { title: 'Runs', path: RUNS_PATH, seenBy: 'viewer', changedBy: 'editor' },
  { title: 'Accounts', path: ACCOUNTS_PATH, seenBy: 'admin', changedBy: 'admin' },
] as const;

export type Area = (typeof AREAS)[number]['title'];

export function areaOf(pathname: string): Area {
  const isUnder = (start: string): boolean => `${pathname}/`.startsWith(`${start}/`);
  if (isUnder(TYPES_PATH) || isUnder(CALLBACK_PATH)) return 'Connectors';
  return AREAS.find(({ path }) => isUnder(path))?.title ?? 'Flows';
}
