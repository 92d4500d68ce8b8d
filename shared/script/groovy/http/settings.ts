// In an `http { }` block, `path = x` and `path x` both make a setting, also where the script has a variable named `path`.
import { capitalized } from '../../../values/text.ts';
import { type Block, constantText, type Expression, type NodeOf, type Statement } from '../syntax/tree.ts';

export const HTTP_SETTINGS = {
  method: 'GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS or TRACE.',
  baseUrl: "The start of the address. In an action, the connector's.",
  path: 'The rest of the address, or a whole one.',
  queryParams: 'A map that is added to the address.',
  headers: 'A map of request headers.',
  body: 'A text or a file is sent as it is, anything else as JSON.',
  contentType: 'json, x-www-form-urlencoded, form-data, or any content type.',
  returnType: 'How to read the reply: json, xml, html, text or file.',
  resultScriptCode: 'A script that makes the data out of body, the text of the reply.',
  timeoutSeconds: 'How long to wait for the reply.',
  retries: 'How often to try again after a network error, a 429 or a 5xx.',
  proxyHost: 'An HTTP proxy to go through.',
  proxyPort: "The proxy's port.",
  ignoreSSL: 'Whether to accept a certificate that cannot be trusted.',
};

/** Spells the settings in such a call as calls of setters, which no variable can hide. Any other call stays as it is. */
export function withSetters(call: NodeOf<'methodCall'>): NodeOf<'methodCall'> {
  const { target, name, args } = call;
  if (constantText(name) !== 'http' || target.kind !== 'name' || !/^(?:connector|context)$/.test(target.name))
    return call;
  return { ...call, args: args.map((arg) => (arg.kind === 'closure' ? { ...arg, body: inBlock(arg.body) } : arg)) };
}

function inBlock(block: Block): Block {
  return block.map((statement): Statement => {
    switch (statement.kind) {
      case 'expression':
        return { ...statement, expression: asSetter(statement.expression) };
      case 'if':
        return { ...statement, whenTrue: inBlock(statement.whenTrue), whenFalse: inBlock(statement.whenFalse) };
      case 'switch':
        return { ...statement, cases: statement.cases.map((each) => ({ ...each, body: inBlock(each.body) })) };
      case 'block':
      case 'try':
        return { ...statement, body: inBlock(statement.body) };
      default:
        return statement;
    }
  });
}

function asSetter(node: Expression): Expression {
  const setter = (written: string, args: readonly Expression[]): Expression => {
    // The map that a connector's script returns spells it without the s.
    const name = written === 'queryParam' ? 'queryParams' : written;
    const { start, end } = node;
    return Object.hasOwn(HTTP_SETTINGS, name)
      ? { kind: 'call', name: `set${capitalized(name)}`, args, start, end }
      : node;
  };
  if (node.kind === 'call') return setter(node.name, node.args);
  const isPlain = node.kind === 'assignment' && node.operator === '=';
  return isPlain && node.target.kind === 'name' ? setter(node.target.name, [node.value]) : node;
}
