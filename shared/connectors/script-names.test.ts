import { expect, test } from 'vitest';
import { hoverAt, labels } from '../script/editor/assistant.fixture.ts';
import { groovyAssistant } from '../script/editor/groovy/assistant.ts';
import type { ScriptNames } from '../script/editor/groovy/inspection.ts';
import { parseScript } from '../script/languages.ts';
import { BEARER, BUILT_IN_TYPES } from './built-in.ts';
import { actionNames, ruleNames, signInNames } from './script-names.ts';

const signIn = signInNames(BEARER.parameters);
const action = actionNames(BEARER, {
  name: 'find',
  inputParameters: [{ name: 'page', dataType: 'object', properties: [{ name: 'limit', dataType: 'number' }] }],
});
const rule = ruleNames(BEARER.parameters);

function faults(source: string, { variables, service }: ScriptNames) {
  const messages: string[] = [];
  const report = ({ message }: { message: string }) => void messages.push(message);
  parseScript({ source }).infer({ variables, service, shapeOf: () => undefined, report });
  return messages;
}

test.each([
  [signIn, 'inputs.|', 'token'],
  [signIn, 'inst|', 'instanceJson'],
  [signIn, 'conn|', 'connector'],
  [signIn, 'connector.|', 'http'],
  [signIn, "def reply = connector.http { path '/' }\nreply.|", 'msg'],
  [action, 'inputs.page.|', 'limit'],
  [action, 'connectorInstance.|', 'token'],
  [action, "context.http { path '/' }.|", 'statusCode'],
  [action, "context.http {\n  path '/'\n  q|\n}", 'queryParams'],
  [action, 'context.http { ret|', 'returnType'],
  [action, 'context.http { path inputs.| }', 'page'],
  [rule, '() -> $parameters.|', 'showsNetwork'],
])('completion %#', (names, marked, label) => {
  expect(labels(groovyAssistant(names), marked)).toContain(label);
});

test('a header with dynamic fields offers its fixed ones, and takes any other', () => {
  const attributes = [{ name: 'Ticket', attributes: [{ name: 'id' }, { metadata: 'fields' }] }];
  const names = actionNames(BEARER, { name: 'create', input: { attributes } });
  expect(labels(groovyAssistant(names), 'inputs.Ticket.|')).toContain('id');
  expect(faults('inputs.Ticket.subject', names)).toEqual([]);
});

test('settings are offered only where one can stand', () => {
  for (const marked of ['retr|', 'context.http { path retr| }', 'context.http { body([1].collect { retr| }) }']) {
    expect(labels(groovyAssistant(action), marked)).not.toContain('retries');
  }
});

test.each([
  ['context.http { pa|th = 1 }', 'path: setting'],
  ['context.http { }.succ|ess', 'context.http { }.success: boolean'],
  ['inputs.page.li|mit', 'inputs.page.limit: number'],
  ['con|text', 'context: HttpService'],
])('the hover at %s', (marked, told) => {
  expect(hoverAt(groovyAssistant(action), marked)).toBe(told);
});

test.each(BUILT_IN_TYPES)('the script of $name has no fault', ({ script, parameters }) => {
  expect(faults(script, signInNames(parameters))).toEqual([]);
});

test.each([
  ["def reply = context.http { path = '/'; method 'GET' }\nreply.refresh = true\nreply.data.any.thing", undefined],
  ["context.http { methd 'GET' }", 'Did you mean method()?'],
  ['context.http { path inputs.pge }', 'Did you mean "page"?'],
  ['context.http { }.sucess', 'Did you mean "success"?'],
  ['connector.http { }', 'There is no variable named "connector" here.'],
])('the fault of %s', (source, message) => {
  expect(faults(source, action)).toEqual(message ? [expect.stringContaining(message)] : []);
});
