// Every place where a sheet names a key: in references, scripts, paths, and outputs that are named by a path.

import { fieldOf } from '../../../cards/catalogue.ts';
import { type FlowShapes, shapeOfSource } from '../../../check/analysis.ts';
import { constantPath, pathSubject } from '../../../check/check-paths.ts';
import { RunError } from '../../../runtime/errors.ts';
import { parseScript } from '../../../script/languages.ts';
import { type ScriptData, type ScriptText, spliced } from '../../../script/script.ts';
import { itemOf } from '../../../types/join.ts';
import { type Shape, UNKNOWN } from '../../../types/shape.ts';
import { shapeAt } from '../../../types/shape-steps.ts';
import { stringifyJson } from '../../../values/json.ts';
import { formatPath, type Path } from '../../../values/path.ts';
import { isList, type Value } from '../../../values/value.ts';
import type { Flow } from '../../flow.ts';
import { contentOf } from '../../input.ts';
import { outlineOf, type PlacedCard, resolveName } from '../../outline.ts';
import { inputOf, rewriteTemplates } from '../../references.ts';
import { viewpointOf } from '../bindings.ts';
import { renameOutput } from '../outputs.ts';
import { rewriteInputs } from '../rewrite-references.ts';
import type { Sheet } from './survey.ts';

export interface Mention {
  readonly card: PlacedCard;
  readonly field: string;
  /** The shapes of all that it may be a key of. */
  readonly holders: readonly Shape[];
  /** Left out where the key is not written, or not in a way that could be rewritten. */
  readonly isRewritable?: true;
}

/** Gives the name to put in the place of the key, if any. */
export type Respell = (mention: Mention) => string | undefined;

interface Place {
  readonly card: PlacedCard;
  readonly field: string;
  readonly key: string;
  readonly passes: readonly FlowShapes[];
  readonly respell: Respell;
}

export function respellKey({ flow, passes }: Sheet, key: string, respell: Respell): Flow {
  let respelt = rewriteInputs(flow, (card, field) => inInput({ card, field, key, passes, respell }));
  for (const card of outlineOf(flow).cards.values()) {
    const into = card.definition?.addedOutputs?.pathInto;
    if (into === undefined) continue;
    for (const field of Object.keys(card.card.outputs ?? {})) {
      const place = { card, field, key, passes, respell };
      const path = inPath(constantPath(field) ?? [], place, (pass) => subjectOf(into, card, pass));
      if (path) respelt = renameOutput(respelt, card.key, field, formatPath(path));
    }
  }
  return respelt;
}

function inInput(place: Place): Value {
  const { card, field, key, passes, respell } = place;
  const input = inputOf(card, field);
  const written = contentOf(input);
  const subject = subjectOfPath(card, field);
  const path = subject && input.form === 'value' ? constantPath(written) : undefined;
  if (subject && path) {
    const respelt = inPath(path, place, subject);
    return respelt ? (isList(written) ? respelt : formatPath(respelt)) : written;
  }
  // A path that is worked out in the run may name any key.
  if (subject) respell({ card, field, holders: passes.map(subject) });
  else if (written === key) respell({ card, field, holders: [UNKNOWN] });
  try {
    return input.form === 'script' ? inScript(input, place) : inTemplates(written, place);
  } catch (error) {
    if (!(error instanceof RunError)) throw error;
    if (stringifyJson(written).includes(key)) respell({ card, field, holders: [UNKNOWN] });
    return written;
  }
}

function inTemplates(value: Value, place: Place): Value {
  return rewriteTemplates(value, ([name = '', ...steps]) => {
    const respelt = inPath(steps, place, (pass) => shapeOfName(name, place, pass) ?? UNKNOWN);
    return respelt && [name, ...respelt];
  });
}

function inScript(text: ScriptText, place: Place): string {
  const { card, field, key, passes, respell } = place;
  if (!text.source.includes(key) && /^\w+$/.test(key)) return text.source;
  const script = parseScript(text);
  const ofPasses = passes.map((pass) => script.mentionsOfKey(key, dataOf(place, pass)));
  const splices = (ofPasses[0] ?? []).flatMap((mention, index) => {
    const holders = ofPasses.flatMap((mentions) => mentions[index]?.holders ?? []);
    const name = respell({ card, field, holders, isRewritable: true });
    return name === undefined ? [] : mention.respell(name);
  });
  return spliced(text.source, splices);
}

/** `undefined` if no step changes. */
function inPath(
  path: Path,
  { card, field, key, passes, respell }: Place,
  start: (pass: FlowShapes) => Shape,
): Path | undefined {
  const respelt = path.map((step, depth) => {
    if (step !== key) return step;
    const holders = passes.map((pass) => shapeAt(start(pass), path.slice(0, depth)));
    return respell({ card, field, holders, isRewritable: true }) ?? step;
  });
  return respelt.some((step, depth) => step !== path[depth]) ? respelt : undefined;
}

/** What an input is a path into, if it is a path. */
function subjectOfPath(placed: PlacedCard, name: string): ((pass: FlowShapes) => Shape) | undefined {
  if (placed.card.brick === 'array.operate' && name === 'path') {
    const source = inputOf(placed, 'source');
    const steps = source.form === 'value' ? constantPath(source.value) : undefined;
    return (pass) => (steps ? itemOf(shapeAt(subjectOf('payload', placed, pass), steps)) : UNKNOWN);
  }
  const field = fieldOf(placed.definition, name);
  const into = field?.kind === 'value' ? field.pathInto : undefined;
  return into === undefined ? undefined : (pass) => subjectOf(into, placed, pass);
}

function subjectOf(into: string, placed: PlacedCard, { cards }: FlowShapes): Shape {
  return pathSubject(placed, into, cards.get(placed.key)?.inputs ?? new Map());
}

function shapeOfName(name: string, { card, field }: Place, pass: FlowShapes): Shape | undefined {
  const source = resolveName(viewpointOf(card, field), name);
  return source && shapeOfSource(pass, source);
}

function dataOf(place: Place, pass: FlowShapes): ScriptData {
  const { definition, key } = place.card;
  const inputs = fieldOf(definition, place.field)?.kind === 'script' ? pass.cards.get(key)?.inputs : undefined;
  const variables = new Map([...(inputs ?? [])].filter(([name]) => !fieldOf(definition, name)));
  return { variables, shapeOf: (name) => shapeOfName(name, place, pass) };
}
