import type { CardDefinition } from '../definition.ts';
import { formatCsv, parseCsvCard } from './csv.ts';
import { formatJson, parseJsonCard } from './json.ts';
import { parseXmlCard } from './xml.ts';

export const FORMAT_CARDS: readonly CardDefinition[] = [
  parseJsonCard,
  formatJson,
  parseCsvCard,
  formatCsv,
  parseXmlCard,
];
