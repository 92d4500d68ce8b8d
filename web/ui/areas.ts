import { CONNECTORS_PATH } from '../api/connectors.ts';
import { DATA_PATH } from '../api/records.ts';

export const AREAS = [
  { title: 'Flows', path: '/' },
  { title: 'Connectors', path: CONNECTORS_PATH },
  { title: 'Data', path: DATA_PATH },
  { title: 'Runs', path: '/runs' },
] as const;

export type Area = (typeof AREAS)[number]['title'];
