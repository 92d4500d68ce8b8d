// The values among an HTTP card's inputs that are secrets by their name.
import { isSecretName } from '#shared/http/shown.ts';
import { sameContent } from '#shared/values/compare.ts';
import { isList, isObject, type Value, type ValueObject } from '#shared/values/value.ts';

const HOLDERS = ['headers', 'query', 'body'];
const PROXY_SIGN_IN = /^(\w+:\/\/)?[^/]*@/;

export interface Sifted {
  /** Without the secrets. */
  readonly inputs: ValueObject;
  /** What they are called, such as `Cookie`. */
  readonly names: readonly string[];
}

export function siftSecrets(inputs: ValueObject): Sifted {
  const names = new Set<string>();
  function sift(value: Value): Value {
    if (isList(value)) return value.map(sift);
    if (!isObject(value)) return value;
    const entries = Object.entries(value).flatMap(([name, part]) => {
      if (!isSecretName(name) || isObject(part)) return [[name, sift(part)] as const];
      names.add(name);
      return [];
    });
    return Object.fromEntries(entries);
  }
  const sifted = Object.entries(inputs).map(([name, value]): [string, Value] => {
    if (name !== 'proxyHost' || typeof value !== 'string') return [name, HOLDERS.includes(name) ? sift(value) : value];
    if (PROXY_SIGN_IN.test(value)) names.add("the proxy's address");
    return [name, value.replace(PROXY_SIGN_IN, '$1')];
  });
  const filled = sifted.filter(([name, value]) => name === 'body' || !sameContent(value, {}));
  return { inputs: Object.fromEntries(filled), names: [...names] };
}
