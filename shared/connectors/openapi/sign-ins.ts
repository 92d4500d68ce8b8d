// A description's security schemes, as built-in connector types with their settings filled in.
import type { Value, ValueObject } from '../../values/value.ts';
import { API_KEY, AUTHORIZATION_CODE, BASIC, BEARER, CLIENT_CREDENTIALS, NO_SIGN_IN } from '../built-in.ts';
import type { ConnectorType } from '../model.ts';
import { type ApiDocument, listOf, type Note, objectOf, type Tell, textOf } from './document.ts';

export interface SignIn {
  readonly name: string;
  readonly label: string;
  /** The scheme of the description that it meets, if any. */
  readonly scheme?: string;
  readonly type: ConnectorType;
  readonly defaults: ValueObject;
}

/** Many descriptions name no scheme, or none that can be imported, while the service takes one of these. */
const GENERAL: readonly SignIn[] = [BEARER, API_KEY, BASIC].map((type) => ({
  name: `any ${type.name}`,
  label: type.name,
  type,
  defaults: {},
}));

export const WITHOUT_SIGN_IN: SignIn = { name: '', label: 'None', type: NO_SIGN_IN, defaults: {} };

/** The description's own come first. */
export function signInsOf(document: ApiDocument, baseUrl: string, notes: Note[]): readonly SignIn[] {
  const { securityDefinitions, components, security } = document.root;
  const schemes = Object.entries(objectOf(securityDefinitions ?? objectOf(components).securitySchemes));
  const own = schemes.flatMap(([scheme, written]) => {
    const tell: Tell = (message) => void notes.push({ place: `Sign-in "${scheme}"`, message });
    const scope = listOf(security)
      .flatMap((each) => listOf(objectOf(each)[scheme]).map(textOf))
      .join(' ');
    return waysOf(document.resolve(written, tell), baseUrl, scope, tell).map(([type, defaults]) => ({
      name: `${scheme}: ${type.name}`,
      label: `${type.name} (${scheme})`,
      scheme,
      type,
      defaults,
    }));
  });
  return [...own, ...GENERAL.filter(({ type }) => !own.some((each) => each.type === type))];
}

type Way = readonly [ConnectorType, ValueObject];

function waysOf(scheme: ValueObject, baseUrl: string, scope: string, tell: Tell): readonly Way[] {
  const kind = textOf(scheme.type === 'http' ? scheme.scheme : scheme.type).toLowerCase();
  if (kind === 'basic') return [[BASIC, {}]];
  if (kind === 'bearer') return [[BEARER, {}]];
  if (kind === 'apikey' && scheme.in === 'cookie') {
    tell(`The key goes in a cookie. Enter it as ${textOf(scheme.name)}=KEY.`);
    return [[API_KEY, { keyName: 'Cookie' }]];
  }
  if (kind === 'apikey')
    return [[API_KEY, { place: scheme.in === 'query' ? 'query' : 'header', keyName: textOf(scheme.name) }]];
  if (kind === 'openidconnect') {
    tell(`Its addresses are not in the file. Take them from ${textOf(scheme.openIdConnectUrl)}.`);
    return [[AUTHORIZATION_CODE, { scope: scope || 'openid' }]];
  }
  if (kind !== 'oauth2') {
    tell(`Sign-in by "${kind}" cannot be imported. It needs a script in the connector type.`);
    return [];
  }
  const address = (value: Value | undefined): string =>
    value && URL.canParse(textOf(value), baseUrl || undefined) ? new URL(textOf(value), baseUrl || undefined).href : '';
  const flows = scheme.flow ? { [textOf(scheme.flow)]: scheme } : objectOf(scheme.flows);
  return Object.entries(flows).flatMap(([name, written]): Way[] => {
    const { tokenUrl, authorizationUrl } = objectOf(written);
    const defaults = { tokenUrl: address(tokenUrl), authorizationUrl: address(authorizationUrl), scope };
    if (name === 'clientCredentials' || name === 'application') return [[CLIENT_CREDENTIALS, defaults]];
    if (name === 'authorizationCode' || name === 'accessCode') return [[AUTHORIZATION_CODE, defaults]];
    tell(`OAuth's ${name} flow cannot be imported. A token that you have from it works as a bearer token.`);
    return [];
  });
}
