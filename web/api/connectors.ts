import type {
  CallbackReply,
  ConnectorRecord,
  ConnectorSummary,
  TestRequest,
  TypeRecord,
  TypeSummary,
} from '#shared/api/connectors.ts';
import type { SavedReply } from '#shared/api/flows.ts';
import { CALLBACK_PATH } from '#shared/connectors/callback.ts';
import type { ActionLink } from '#shared/connectors/link.ts';
import type { Connector, ConnectorType } from '#shared/connectors/model.ts';
import type { ListedFields } from '#shared/connectors/schemas.ts';
import type { Trial } from '#shared/connectors/trial.ts';
import { toText } from '#shared/values/text.ts';
import type { Value, ValueObject } from '#shared/values/value.ts';
import { isList, isObject, mapValues } from '#shared/values/value.ts';
import { withQuery } from './address.ts';
import { request } from './request.ts';

export const CONNECTORS_PATH = '/connectors';
export const TYPES_PATH = '/connector-types';

/** A connector's path, in the app and under /api alike. */
export function connectorPath(name: string): string {
  return `${CONNECTORS_PATH}/${encodeURIComponent(name)}`;
}

/** A connector type's path, in the app and under /api alike. */
export function typePath(name: string): string {
  return `${TYPES_PATH}/${encodeURIComponent(name)}`;
}

export async function listTypes(): Promise<readonly TypeSummary[]> {
  return (await request<{ types: TypeSummary[] }>('GET', TYPES_PATH)).types;
}

export function getType(name: string): Promise<TypeRecord> {
  return request('GET', typePath(name));
}

export function createType(type: ConnectorType): Promise<SavedReply> {
  return request('POST', TYPES_PATH, type);
}

export function saveType(type: ConnectorType, revision: number): Promise<SavedReply> {
  return request('PUT', typePath(type.name), { type, revision });
}

export function deleteType(name: string): Promise<null> {
  return request('DELETE', typePath(name));
}

export async function listConnectors(): Promise<readonly ConnectorSummary[]> {
  return (await request<{ connectors: ConnectorSummary[] }>('GET', CONNECTORS_PATH)).connectors;
}

export function getConnector(name: string): Promise<ConnectorRecord> {
  return request('GET', connectorPath(name));
}

export function createConnector(connector: Connector): Promise<ConnectorRecord> {
  return request('POST', CONNECTORS_PATH, connector);
}

export function saveConnector(name: string, parameters: ValueObject): Promise<ConnectorRecord> {
  return request('PUT', connectorPath(name), { parameters });
}

/** Without `force`, it is refused while a flow uses the connector. */
export function deleteConnector(name: string, force: boolean): Promise<null> {
  return request('DELETE', withQuery(connectorPath(name), { force }));
}

/** Without an action, the link of an HTTP card. */
export function getActionLink(connector: string, action?: string): Promise<ActionLink> {
  return request('GET', withQuery(`${connectorPath(connector)}/link`, { action }));
}

export function testConnector(name: string, test: TestRequest): Promise<Trial> {
  return request('POST', `${connectorPath(name)}/test`, test);
}

/** Gives the address of the service's sign-in page. */
export async function beginAuthorization(name: string): Promise<string> {
  return (await request<{ url: string }>('POST', `${connectorPath(name)}/authorize`)).url;
}

export function finishAuthorization(state: string, code: string): Promise<CallbackReply> {
  return request('POST', CALLBACK_PATH, { state, code });
}

/** The names of the dynamic fields, from the result of a test of them. */
export function listedIn(value: Value): ListedFields {
  return isObject(value) ? mapValues(value, (names) => (isList(names) ? names.map(toText) : [])) : {};
}
