// The arguments of a call that filters records.

import type { Context } from '../compiler/context.ts';
import { type Code, withValue } from '../compiler/frame.ts';
import type { NodeOf } from '../syntax/tree.ts';
import { Closure } from '../values/closure.ts';
import type { GroovyValue } from '../values/value.ts';
import { draftOf } from './draft.ts';
import { DraftedClosure } from './plan.ts';
import { filterOf } from './rules.ts';

/** `undefined` for any other call. */
export function compileFilter(call: NodeOf<'methodCall'>, context: Context): Code<GroovyValue[]> | undefined {
  const node = filterOf(call);
  if (!node || call.args.length > 1) return undefined;
  const draft = draftOf(node, context);
  return withValue(context.expression(node), (closure, frame) => [
    closure instanceof Closure ? new DraftedClosure(closure, draft, frame) : closure,
  ]);
}
