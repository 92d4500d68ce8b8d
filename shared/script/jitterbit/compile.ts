// From a Jitterbit tree to the closures that Groovy compiles to as well.

import { Decimal } from '../../values/decimal.ts';
import { getKey, type ValueObject } from '../../values/value.ts';
import { all, type Evaluate, withBoth, withValue } from '../groovy/compiler/frame.ts';
import { takesCount } from '../groovy/inference/overloads.ts';
import { describeArguments } from '../groovy/operations/dispatch.ts';
import { Call } from '../groovy/operations/method.ts';
import { ArrayList } from '../groovy/values/lists.ts';
import type { GroovyValue } from '../groovy/values/value.ts';
import type { Source } from '../source.ts';
import { didYouMean } from '../suggest.ts';
import { DIALECT_FUNCTIONS, findFunction } from './catalogue.ts';
import { readItem } from './indexing.ts';
import { type Document, parseNodePath, readDocument, readNodes } from './nodes.ts';
import { OPERATIONS } from './operators.ts';
import { type Compiler, compilePlace, compileVariable } from './places.ts';
import type { Node, NodeOf } from './tree.ts';
import { asTruth, refuse } from './values.ts';

export interface VariableUse {
  readonly slot: number;
  readonly firstAt: number;
  readonly starts: number[];
  isWritten: boolean;
}

/** By the variables of an execution, so that its source is parsed once however many paths read it. */
const documents = new WeakMap<ValueObject, Document>();

export class ScriptCompiler implements Compiler {
  readonly variables = new Map<string, VariableUse>();
  firstPathAt: number | undefined;

  constructor(readonly source: Source) {}

  readonly expression = (node: Node): Evaluate => {
    switch (node.kind) {
      case 'constant':
        return () => node.value;
      case 'number': {
        const value = Decimal.parse(node.text)?.toValue() ?? null;
        return () => value;
      }
      case 'array':
        return withValue(all(node.items.map(this.expression)), (items) => new ArrayList(items));
      case 'variable':
        return withValue(compileVariable(node, 'read', this), (place) => place.get());
      case 'path':
        return this.path(node);
      case 'index':
        if (!node.index) throw this.source.error('An empty [] can only be assigned to.', node.at);
        return this.operation(node.target, node.index, node.at, readItem);
      case 'call':
        return this.call(node);
      case 'unary':
        return withValue(this.expression(node.operand), (value, { execution }) => {
          execution.at = node.start;
          return node.operator === '!' ? !asTruth(value) : OPERATIONS['-'](0, value);
        });
      case 'binary':
        return this.binary(node);
      case 'assignment':
        return this.assignment(node);
      case 'sequence':
        return withValue(all(node.steps.map(this.expression)), (values) => values.at(-1) ?? null);
    }
  };

  slotOf(name: string, use: 'read' | 'write', at: number): number {
    const known = this.variables.get(name) ?? { slot: this.variables.size, firstAt: at, starts: [], isWritten: false };
    known.starts.push(at);
    known.isWritten ||= use === 'write';
    this.variables.set(name, known);
    return known.slot;
  }

  private operation(
    left: Node,
    right: Node,
    at: number,
    operate: (left: GroovyValue, right: GroovyValue) => GroovyValue,
  ): Evaluate {
    return withBoth(this.expression(left), this.expression(right), (a, b, { execution }) => {
      execution.at = at;
      return operate(a, b);
    });
  }

  private binary({ operator, left, right, at }: NodeOf<'binary'>): Evaluate {
    if (operator !== '||' && operator !== '|' && operator !== '&&' && operator !== '&')
      return this.operation(left, right, at, OPERATIONS[operator]);
    const decisive = operator.startsWith('|');
    const [first, second] = [this.expression(left), withValue(this.expression(right), asTruth)];
    return withValue(first, (value, frame) => (asTruth(value) === decisive ? decisive : second(frame)));
  }

  private assignment({ target, operator, value, givesOld, at }: NodeOf<'assignment'>): Evaluate {
    return withBoth(compilePlace(target, this), this.expression(value), (place, given, { execution }) => {
      const old = operator ? place.get() : null;
      execution.at = at;
      const next = operator ? OPERATIONS[operator](old, given) : given;
      place.set(next);
      return givesOld ? old : next;
    });
  }

  private path({ text, start }: NodeOf<'path'>): Evaluate {
    this.firstPathAt ??= start;
    const path = parseNodePath(text);
    return ({ execution }) => {
      execution.at = start;
      const { variables, budget } = execution;
      const document = documents.get(variables) ?? readDocument(getKey(variables, 'source'), budget.limits);
      documents.set(variables, document);
      return readNodes(document, path);
    };
  }

  private call({ name, args, start }: NodeOf<'call'>): Evaluate {
    const found = findFunction(name);
    if (!found) {
      const hint = didYouMean(
        name,
        DIALECT_FUNCTIONS.map((known) => known.name),
      );
      throw this.source.error(`The function ${name}() is not supported.${hint}`, start);
    }
    const { signature } = found;
    const takesArguments = 'form' in found ? found.form.takes(args.length) : takesCount(found.method, args.length);
    if (!takesArguments)
      throw this.source.error(`${found.name}() has the wrong number of arguments. It is ${signature}.`, start);
    if ('form' in found) return found.form.compile(args, this, start);
    return withValue(all(args.map(this.expression)), (values, { execution }) => {
      execution.at = start;
      if (found.method.accepts(values)) return found.method.run(null, new Call(execution, values));
      return refuse(`${found.name}() cannot take ${describeArguments(values)}. It is ${signature}.`);
    });
  }
}
