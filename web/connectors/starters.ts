// What a new type and a new action start from. Each works as it is, and shows the keys that its script may use.
import type { Action, ConnectorType } from '#shared/connectors/model.ts';
import type { ValueObject } from '#shared/values/value.ts';

const SIGN_IN = `// Runs before the actions, and says how they reach the service.
// inputs holds the connector's values. To fetch a token first:
//   def reply = connector.http {
//     method 'POST'; baseUrl inputs.baseUrl; path '/token'
//   }
return [
  baseUrl: inputs.baseUrl,
  headers: [Authorization: "Bearer \${inputs.token}"],
  queryParam: [:], // Also: proxyHost, proxyPort, ignoreSSL, testPath.

  // This map is kept for so long.
  cache: true, expires: 1, timeUnit: 'HOURS',

  // If this is true of a failed action, sign in and try once more.
  refresh: true,
  refreshConditionScript: 'actionResult.statusCode == 401',

  // A text to store, which comes back as instanceJson.
  instanceJsonToDb: null,
]
`;

export const ACTION_SCRIPT = `// The request gets the connector's address and credentials.
// Other settings: headers, body, contentType, returnType.
def reply = context.http {
  method 'GET'
  path '/'
  queryParams inputs
}

// A reply has statusCode, headers, body, data, success and message.
if (!reply.success) throw new Exception(reply.message)
return reply.data
`;

export const METADATA_SCRIPT = `// Gives the names that {"metadata": NAME} stands for in a header schema.
// To ask the service: context.http { path '/fields' }.data*.name
return ['subject', 'status']
`;

export const ACTION_CARDS: readonly ValueObject[] = [
  { id: 'reply', brick: 'http.request', inputs: { url: '/', query: '{{input}}' } },
];

export function starterType(name: string): ConnectorType {
  return {
    name,
    base: 'http',
    parameters: [
      { name: 'baseUrl', label: 'Base address', description: 'Such as https://api.example.com/v1.' },
      { name: 'token', label: 'Token', controlType: 'password' },
    ],
    script: SIGN_IN,
    actions: [],
  };
}

export function starterAction(name: string): Action {
  return { name, script: ACTION_SCRIPT };
}
