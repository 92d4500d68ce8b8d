// The functions that decide which of their arguments are worked out, or that write to one.

import { after, repeat } from '../../runtime/step.ts';
import { type Evaluate, type Frame, withBoth, withValue } from '../groovy/compiler/frame.ts';
import { MapValue, TableMap } from '../groovy/values/maps.ts';
import { describe, type GroovyValue } from '../groovy/values/value.ts';
import { addToDictionary, cached } from './dictionary.ts';
import { type Compiler, compileContainer } from './places.ts';
import type { Node } from './tree.ts';
import { asTruth, refuse } from './values.ts';

export interface Form {
  readonly signature: string;
  readonly help: string;
  takes(count: number): boolean;
  /** @param at Where an error of the call itself points. */
  compile(args: readonly Node[], compiler: Compiler, at: number): Evaluate;
}

const NOTHING: Evaluate = () => null;

function choice([test, whenTrue, ...rest]: readonly Evaluate[]): Evaluate {
  if (!test || !whenTrue) return test ?? NOTHING;
  const otherwise = choice(rest);
  return withValue(test, (value, frame) => (asTruth(value) ? whenTrue(frame) : otherwise(frame)));
}

function dictionaryIn(value: GroovyValue, { execution }: Frame, at: number): MapValue {
  execution.at = at;
  return value instanceof MapValue ? value : refuse(`Expected a dictionary, but found ${describe(value)}.`);
}

export const FORMS: Readonly<Record<string, Form>> = {
  If: {
    signature: 'If(condition, whenTrue, whenFalse?)',
    help: 'Works out one of two values.',
    takes: (count) => count === 2 || count === 3,
    compile: (args, { expression }) => choice(args.map(expression)),
  },
  Case: {
    signature: 'Case(condition, value, …)',
    help: 'The value after the first condition that holds, or null.',
    takes: (count) => count > 0 && count % 2 === 0,
    compile: (args, { expression }) => choice(args.map(expression)),
  },
  While: {
    signature: 'While(condition, body)',
    help: 'Works out the body again and again, while the condition holds.',
    takes: (count) => count === 2,
    compile(args, { expression }): Evaluate {
      const [test = NOTHING, body = NOTHING] = args.map(expression);
      const runBody = withValue(body, () => true);
      const turn = withValue(test, (value, frame) => asTruth(value) && runBody(frame));
      return (frame) =>
        after(
          repeat(frame.execution.budget, () => turn(frame)),
          () => null,
        );
    },
  },
  AddToDict: {
    signature: 'AddToDict(dictionary, key, value)',
    help: 'Puts a value under a key, and tells whether the key is new. What is no dictionary becomes an empty one first.',
    takes: (count) => count === 3,
    compile([target, ...rest], compiler, at): Evaluate {
      const [key = NOTHING, value = NOTHING] = rest.map(compiler.expression);
      const dictionary = target
        ? compileContainer(target, (held) => (held instanceof MapValue ? held : new TableMap()), compiler)
        : NOTHING;
      const entry = withBoth(key, value, (name, item) => [name, item] as const);
      return withBoth(dictionary, entry, (held, [name, item], frame) =>
        addToDictionary(dictionaryIn(held, frame, at), name, item),
      );
    },
  },
  MapCache: {
    signature: 'MapCache(dictionary, key, value)',
    help: 'The value under a key. Only if the key is missing is the third argument worked out, and put there.',
    takes: (count) => count === 3,
    compile(args, { expression }, at): Evaluate {
      const [dictionary = NOTHING, key = NOTHING, value = NOTHING] = args.map(expression);
      return withBoth(dictionary, key, (held, name, frame) =>
        cached(dictionaryIn(held, frame, at), name, () => value(frame)),
      );
    },
  },
};
