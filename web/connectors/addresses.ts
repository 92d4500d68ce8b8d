// The screens that have no name yet stand in the query, since any path below /connectors may be a connector's name.
import { CONNECTORS_PATH } from '../api/connectors.ts';
import { withQuery } from '../api/request.ts';

export const OPENAPI_PATH = withQuery(CONNECTORS_PATH, { import: 'openapi' });

/** @param copy A connector whose values it starts from. */
export function newConnectorPath(type: string, copy?: string): string {
  return withQuery(CONNECTORS_PATH, { new: type, copy });
}

/** What follows a start in a path, if anything does. */
export function nameAfter(start: string, pathname: string): string | undefined {
  const encoded = pathname.startsWith(`${start}/`) ? pathname.slice(start.length + 1).replace(/\/$/, '') : '';
  return encoded === '' ? undefined : decodeURIComponent(encoded);
}
