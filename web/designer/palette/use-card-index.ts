import type { ConnectorSummary } from '#shared/api/connectors.ts';
import { useConnectors } from '../state/use-connectors.ts';
import { type CardIndex, indexCards } from './search.ts';

const NONE: readonly ConnectorSummary[] = [];
const indexes = new WeakMap<readonly ConnectorSummary[], CardIndex>();

/** Of all cards that can be added. Thousands of actions take a while to index, so every search box shares one. */
export function useCardIndex(): CardIndex {
  const { data: connectors = NONE } = useConnectors();
  const index = indexes.get(connectors) ?? indexCards(connectors);
  indexes.set(connectors, index);
  return index;
}
