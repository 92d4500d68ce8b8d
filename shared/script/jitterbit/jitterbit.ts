import { DEFAULT_LIMITS, type Limits } from '../../runtime/limits.ts';
import { type Shape, UNKNOWN } from '../../types/shape.ts';
import { runnable } from '../groovy/compiler/runnable.ts';
import type { Script, ScriptSurroundings } from '../script.ts';
import { Source } from '../source.ts';
import { nearestName } from '../suggest.ts';
import { ScriptCompiler } from './compile.ts';
import { parseTree } from './parser.ts';

/** @throws RunError, with a position, for all that is wrong with a script whatever data it meets. */
export function parseJitterbit(text: string, limits: Limits = DEFAULT_LIMITS): Script {
  const source = new Source(text, limits.nesting);
  return source.reading((): Script => {
    const tree = parseTree(source);
    const compiler = new ScriptCompiler(source);
    const run = compiler.expression(tree);
    const resultAt = ((tree.kind === 'sequence' && tree.steps.at(-1)) || tree).start;
    return {
      references: [],
      compile: ({ site }) => runnable(run, source, site, resultAt),
      infer: (surroundings) => checkNames(compiler, surroundings),
      // Nothing is inferred of this dialect, so a key in it is never known for certain.
      mentionsOfKey: (key) => (text.includes(key) ? [{ holders: [UNKNOWN], respell: () => [] }] : []),
      mentionsOfVariable: (name) => ({
        spans: (compiler.variables.get(name)?.starts ?? []).map((start) => ({ start, end: start + name.length })),
        isTaken: (other) => compiler.variables.get(other)?.isWritten === true,
      }),
    };
  });
}

function checkNames(
  { source, variables, firstPathAt }: ScriptCompiler,
  { variables: given, report }: ScriptSurroundings,
): Shape {
  if (firstPathAt !== undefined && !given.has('source')) {
    const message = 'A node path reads the field "source". Add it to the card, with XML or JSON.';
    report({ severity: 'error', message, position: source.positionOf(firstPathAt) });
  }
  const known = [...given.keys(), ...[...variables].flatMap(([name, { isWritten }]) => (isWritten ? [name] : []))];
  for (const [name, { isWritten, firstAt: start }] of variables) {
    if (isWritten || given.has(name)) continue;
    const text = nearestName(name, known);
    report({
      severity: 'warning',
      message: `Nothing gives "${name}" a value, so it is null.${text ? ` Did you mean "${text}"?` : ''}`,
      position: source.positionOf(start),
      mend: text === undefined ? undefined : { title: `Use "${text}"`, start, end: start + name.length, text },
    });
  }
  return UNKNOWN;
}
