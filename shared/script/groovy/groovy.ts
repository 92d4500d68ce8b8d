import { DEFAULT_LIMITS, type Limits } from '../../runtime/limits.ts';
import type { Script, ScriptPlace } from '../script.ts';
import { Source } from '../source.ts';
import { compileScript } from './compiler/compile.ts';
import { inferScript } from './inference/infer.ts';
import { mentionsOfKey, mentionsOfVariable } from './inference/mentions.ts';
import { Outline } from './inference/outline.ts';
import { LIBRARY } from './library/library.ts';
import { parseTree } from './syntax/parse.ts';
import { referencesIn } from './syntax/walks.ts';

const NOWHERE: ScriptPlace = {
  site: { cardId: '', cardKey: '', field: '', indexSlots: [] },
  slotOf: () => undefined,
  names: () => [],
};

/** @throws RunError, with a position, for all that is wrong with a script whatever data it meets. */
export function parseGroovy(text: string, limits: Limits = DEFAULT_LIMITS): Script {
  const source = new Source(text, limits.nesting);
  return source.reading(() => {
    const tree = parseTree(source);
    const compile: Script['compile'] = (place) => compileScript(tree, source, LIBRARY, place);
    // It is the compiler that resolves names, and so finds an unknown class or a stray `break`.
    compile(NOWHERE);
    const references = tree.flatMap((statement) => referencesIn(statement, source));
    const outline = new Outline(tree, source, LIBRARY);
    return {
      references,
      compile,
      infer: (surroundings) => inferScript(outline, surroundings),
      mentionsOfKey: (key, data) => mentionsOfKey(outline, key, data),
      mentionsOfVariable: (name) => mentionsOfVariable(outline, name),
    };
  });
}
