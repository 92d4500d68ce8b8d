// The chosen operations of a description, as a connector type whose actions are made of cards.
import { mediaTypeOf } from '../../http/message.ts';
import { literalTemplate } from '../../script/template.ts';
import type { Attribute } from '../../types/header-schema.ts';
import type { ValueObject } from '../../values/value.ts';
import type { Action, ConnectorType } from '../model.ts';
import type { ApiDescription, Operation } from './description.ts';
import { type ApiDocument, listOf, type Note, objectOf, type Tell, textOf } from './document.ts';
import { attributeOf, helpOf } from './fields.ts';
import { outlineOf } from './outline.ts';
import { importRequest } from './request.ts';
import { type SignIn, WITHOUT_SIGN_IN } from './sign-ins.ts';

export interface ImportChoice {
  /** Of the connector type. */
  readonly name: string;
  readonly operations: readonly string[];
  readonly signIn: string | undefined;
}

export interface ImportedType {
  readonly type: ConnectorType;
  /** On the chosen operations. Those on the whole file are the description's. */
  readonly notes: readonly Note[];
}

interface ImportedReply {
  readonly data: Attribute;
  readonly accept?: string;
  readonly returnType?: 'file';
}

const RESULT = { statusCode: '{{request.statusCode}}', headers: '{{request.headers}}', data: '{{request.data}}' };
const UNTYPED: Attribute = { name: 'data', type: '*' };

export function importDescription(description: ApiDescription, choice: ImportChoice): ImportedType {
  const { document, baseUrl, title } = description;
  const signIn = description.signIns.find(({ name }) => name === choice.signIn) ?? WITHOUT_SIGN_IN;
  const chosen = new Set(choice.operations);
  const notes: Note[] = [];
  const actions = description.operations
    .filter(({ name }) => chosen.has(name))
    .map((operation) => {
      const messages = new Set<string>();
      const tell: Tell = (message) => void messages.add(message);
      checkSignIn(operation, signIn, document, tell);
      const action = actionOf(operation, document, tell);
      for (const message of messages) notes.push({ place: `${operation.method} ${operation.path}`, message });
      return action;
    });
  const defaults: ValueObject = { ...signIn.defaults, baseUrl };
  const parameters = signIn.type.parameters.map((each) =>
    defaults[each.name] ? { ...each, default: defaults[each.name] } : each,
  );
  const about = helpOf(textOf(objectOf(document.root.info).description)) ?? title;
  return { type: { ...signIn.type, name: choice.name, description: about, parameters, actions }, notes };
}

function actionOf(operation: Operation, document: ApiDocument, tell: Tell): Action {
  const { name, method, path, summary, isDeprecated, written } = operation;
  const { parameters, inputs } = importRequest(operation, document, tell);
  const { data, accept, returnType } = importReply(operation, document, tell);
  if (written.callbacks) tell('Its callbacks are calls from the service, and are left out.');
  const headers = { ...(accept && { Accept: literalTemplate(accept) }), ...objectOf(inputs.headers) };
  return {
    name,
    description: `${isDeprecated ? 'Deprecated. ' : ''}${summary && `${summary.replace(/[^.!?…]$/, '$&.')} `}${method} ${path}`,
    inputParameters: parameters,
    // Services add fields sooner than their descriptions do.
    output: {
      extensible: true,
      attributes: [{ name: 'statusCode', type: 'number' }, { name: 'headers', type: 'object' }, data],
    },
    cards: [
      { id: 'request', brick: 'http.request', inputs: { ...inputs, headers, ...(returnType && { returnType }) } },
      { id: 'result', brick: 'control.return', inputs: RESULT },
    ],
  };
}

/** The data is typed only where every good reply that has a body has the same kind of one. */
function importReply({ written }: Operation, document: ApiDocument, tell: Tell): ImportedReply {
  const responses = objectOf(written.responses);
  const good = Object.keys(responses).filter((status) => status.startsWith('2'));
  const bodies = good.flatMap((status) => {
    const { content, schema } = document.resolve(responses[status], tell);
    const produces = listOf(written.produces ?? document.root.produces ?? ['application/json']).map(textOf);
    const byType = schema ? Object.fromEntries(produces.map((type) => [type, { schema }])) : objectOf(content);
    const types = Object.keys(byType);
    const json = types.find((type) => /[/+]json$|^\*\/\*$/.test(mediaTypeOf(type)));
    const type = json ?? types[0];
    return type === undefined ? [] : [{ json, outline: outlineOf(objectOf(byType[type]).schema, document, tell) }];
  });
  const [first] = bodies;
  if (!first) return { data: UNTYPED };
  if (bodies.every(({ outline }) => outline.kind === 'file'))
    return { data: { name: 'data', type: 'file' }, returnType: 'file' };
  const isAlike = bodies.every(({ json, outline }) => json && outline.kind === first.outline.kind);
  return { data: isAlike ? attributeOf('data', first.outline) : UNTYPED, accept: first.json };
}

function checkSignIn({ written }: Operation, { scheme }: SignIn, { root }: ApiDocument, tell: Tell): void {
  const ways = listOf(written.security ?? root.security).map((way) => Object.keys(objectOf(way)));
  if (scheme === undefined || ways.length === 0 || ways.some((names) => names.every((name) => name === scheme))) return;
  tell(
    `It asks for the sign-in ${ways.map((names) => names.join(' with ')).join(' or ')}, and the connector has ${scheme} alone.`,
  );
}
