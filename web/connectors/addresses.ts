// The screens that have no name yet stand in the query, since any path below /connectors may be a connector's name.
import { withQuery } from '../api/address.ts';
import { CONNECTORS_PATH } from '../api/connectors.ts';

export const OPENAPI_PATH = withQuery(CONNECTORS_PATH, { import: 'openapi' });

/** @param copy A connector whose values it starts from. */
export function newConnectorPath(type: string, copy?: string): string {
  return withQuery(CONNECTORS_PATH, { new: type, copy });
}
