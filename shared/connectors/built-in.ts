// The connector types that need no script from the user. They are ordinary types, so a copy of one is a start for another.
import type { ConnectorType, Parameter } from './model.ts';

const BASE_URL: Parameter = {
  name: 'baseUrl',
  label: 'Base address',
  description: 'Such as https://api.example.com/v1. The credentials go to this origin alone.',
};

const LAST: readonly Parameter[] = [
  {
    name: 'testPath',
    label: 'Test path',
    description: 'What "Test connection" asks for, such as /me.',
    optional: true,
  },
  {
    name: 'showsNetwork',
    label: 'Proxy and certificate settings',
    dataType: 'bool',
    controlType: 'checkbox',
    default: false,
  },
  ...(
    [
      { name: 'proxyHost', label: 'Proxy host' },
      { name: 'proxyPort', label: 'Proxy port', dataType: 'number' },
      { name: 'ignoreSSL', label: 'Accept any certificate', dataType: 'bool' },
    ] as const
  ).map((each) => ({
    ...each,
    optional: true,
    visible: '() -> $parameters.showsNetwork',
    visibleDependency: ['showsNetwork'],
  })),
];

const CACHED = "cache: true, expires: 1, timeUnit: 'DAYS'";

const TOKEN_URL: Parameter = { name: 'tokenUrl', label: 'Token address' };
const CLIENT_ID: Parameter = { name: 'clientId', label: 'Client id' };
const CLIENT_SECRET: Parameter = { name: 'clientSecret', label: 'Client secret', controlType: 'password' };
const SCOPE: Parameter = { name: 'scope', label: 'Scopes', description: 'Parted by spaces.', optional: true };
const CLIENT_AUTHENTICATION: Parameter = {
  name: 'clientAuthentication',
  label: 'Send the secret',
  default: 'header',
  pickList: [
    { label: 'In a Basic header', value: 'header' },
    { label: 'In the body', value: 'body' },
  ],
};

const OAUTH_FUNCTIONS = `def fetchToken(Map grant) {
  def inHeader = inputs.clientSecret && inputs.clientAuthentication != 'body'
  def pair = [inputs.clientId, inputs.clientSecret ?: ''].collect { URLEncoder.encode(it, 'UTF-8') }.join(':')
  def reply = connector.http {
    method 'POST'
    baseUrl inputs.tokenUrl
    contentType 'x-www-form-urlencoded'
    headers Accept: 'application/json', Authorization: inHeader ? "Basic \${pair.bytes.encodeBase64()}" : null
    body inHeader ? grant : grant + [client_id: inputs.clientId, client_secret: inputs.clientSecret ?: null]
    proxyHost inputs.proxyHost
    proxyPort inputs.proxyPort
    ignoreSSL inputs.ignoreSSL
  }
  if (reply.msg) throw new Exception(reply.msg)
  def token = reply.body.trim().startsWith('{') ? new JsonSlurper().parseText(reply.body) : [:]
  if (!token.access_token) throw new Exception("The reply holds no access token: \${reply.body.take(500)}")
  token
}

// A token is given up a little before its time, and at once when the service refuses it.
def instanceFor(Map token) {
  [
    headers: [Authorization: "Bearer \${token.access_token}"],
    cache: true, expires: ((token.expires_in ?: 3600) as BigDecimal) * 0.9, timeUnit: 'SECONDS',
    refresh: true, refreshConditionScript: 'actionResult.statusCode == 401',
  ]
}
`;

function builtIn(name: string, description: string, own: readonly Parameter[], script: string): ConnectorType {
  return { name, base: 'http', description, parameters: [BASE_URL, ...own, ...LAST], script, actions: [] };
}

/** The start for an imported description that needs none. */
export const NO_SIGN_IN = builtIn('No sign-in', 'Sends no credentials.', [], `[${CACHED}]\n`);

export const API_KEY = builtIn(
  'API key',
  'Sends a key in a header or in the query.',
  [
    {
      name: 'place',
      label: 'Send it in',
      default: 'header',
      pickList: [
        { label: 'A header', value: 'header' },
        { label: 'The query', value: 'query' },
      ],
    },
    { name: 'keyName', label: 'Name of the header or parameter', default: 'X-API-Key' },
    { name: 'key', label: 'Key', controlType: 'password' },
  ],
  `def key = [(inputs.keyName): inputs.key]
(inputs.place == 'query' ? [queryParam: key] : [headers: key]) + [${CACHED}]
`,
);

export const BEARER = builtIn(
  'Bearer token',
  'Sends a token in the Authorization header.',
  [{ name: 'token', label: 'Token', controlType: 'password' }],
  `[headers: [Authorization: "Bearer \${inputs.token.trim()}"], ${CACHED}]\n`,
);

export const BASIC = builtIn(
  'Basic',
  'Sends a user name and a password.',
  [
    { name: 'username', label: 'User name' },
    { name: 'password', label: 'Password', controlType: 'password', optional: true },
  ],
  `def pair = "\${inputs.username}:\${inputs.password ?: ''}"
[headers: [Authorization: "Basic \${pair.bytes.encodeBase64()}"], ${CACHED}]
`,
);

export const CLIENT_CREDENTIALS = builtIn(
  'OAuth 2 client credentials',
  'Signs in as an application, and fetches a new token when it needs one.',
  [
    TOKEN_URL,
    CLIENT_ID,
    CLIENT_SECRET,
    SCOPE,
    { name: 'audience', label: 'Audience', description: 'For services that ask for one.', optional: true },
    CLIENT_AUTHENTICATION,
  ],
  `instanceFor(fetchToken(grant_type: 'client_credentials', scope: inputs.scope ?: null, audience: inputs.audience ?: null))

${OAUTH_FUNCTIONS}`,
);

export const AUTHORIZATION_CODE: ConnectorType = {
  ...builtIn(
    'OAuth 2 authorization code',
    'Signs in as a person, with a Connect button and PKCE, and refreshes its token.',
    [
      {
        name: 'authorizationUrl',
        label: 'Authorization address',
        description: 'It may have a query of its own, such as ?access_type=offline.',
      },
      TOKEN_URL,
      CLIENT_ID,
      { ...CLIENT_SECRET, description: 'A public client has none.', optional: true },
      SCOPE,
      CLIENT_AUTHENTICATION,
    ],
    `def stored = new JsonSlurper().parseText(instanceJson ?: '{}')
def token = stored
if (stored.code) token = fetchToken([grant_type: 'authorization_code'] + stored)
else if (stored.refresh_token) token = fetchToken(grant_type: 'refresh_token', refresh_token: stored.refresh_token)
else if (!stored.access_token) throw new Exception('It is not connected yet. Open it, and press Connect.')

// Some services give a new refresh token each time, some one for good, and some none.
def refreshToken = token.refresh_token ?: stored.refresh_token
def kept = refreshToken ? [refresh_token: refreshToken] : [access_token: token.access_token]
instanceFor(token) + [instanceJsonToDb: JsonOutput.toJson(kept)]

${OAUTH_FUNCTIONS}`,
  ),
  authorization: 'code',
};

export const BUILT_IN_TYPES: readonly ConnectorType[] = [
  API_KEY,
  BEARER,
  BASIC,
  CLIENT_CREDENTIALS,
  AUTHORIZATION_CODE,
];
