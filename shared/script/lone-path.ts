import type { Input } from '../flow/input.ts';
import { tried } from '../runtime/errors.ts';
import type { Path } from '../values/path.ts';
import type { ScriptText } from './script.ts';
import { walksIn } from './skim.ts';
import { loneReference, parseTemplate } from './template.ts';

/** The path of an input that is one reference and nothing else: `{{a.b}}` or `$.a.b`. */
export function lonePath(input: Input): Path | undefined {
  return tried(() => {
    if (input.form === 'script') return loneWalk({ ...input, source: input.source.trim() });
    return typeof input.value === 'string' ? loneReference(parseTemplate(input.value))?.path : undefined;
  });
}

function loneWalk({ source, language }: ScriptText): Path | undefined {
  if (!source.startsWith('$')) return undefined;
  const [walk] = walksIn({ source, language });
  return walk?.steps[0]?.start === 1 && walk.steps.at(-1)?.end === source.length ? walk.path : undefined;
}
