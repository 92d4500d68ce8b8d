// Whether a reference leads anywhere.
import { namesInScope, outwards, resolveName, type Viewpoint } from '../flow/outline.ts';
import type { ScriptReference } from '../script/script.ts';
import { nearestName } from '../script/suggest.ts';
import { firstWalkStep } from '../script/walk.ts';
import { type Shape, UNKNOWN } from '../types/shape.ts';
import { faultOfPath, shapeAt } from '../types/shape-steps.ts';
import { formatPath, type Path } from '../values/path.ts';
import { type FlowShapes, shapeOfSource } from './analysis.ts';
import type { CardFindings } from './findings.ts';
import { useInstead, withMendedScript, withReference } from './fixes.ts';
import type { Fix } from './problem.ts';

/** One input of a card, with the point that it sees names from. */
export interface InputPlace {
  readonly field: string;
  readonly from: Viewpoint;
  readonly findings: CardFindings;
  readonly shapes: FlowShapes;
}

/** A flow with very many broken references must not be compared with every name for each. */
const MOST_NAMES_COMPARED = 200;

export function shapeOfName(name: string, { from, shapes }: InputPlace): Shape | undefined {
  const source = resolveName(from, name);
  return source && shapeOfSource(shapes, source);
}

/** Gives the shape that a template's reference finds. */
export function checkReference(path: Path, place: InputPlace): Shape {
  const { field, findings } = place;
  const [name = '', ...steps] = path;
  const respelt = (meant: Path): Fix | undefined =>
    withReference(findings.placed, field, path, meant, useInstead(formatPath(meant)));
  const start = shapeOfName(name, place);
  if (!start) {
    findings.add({ field, reference: path, ...unknownName(name, place, (nearest) => respelt(path.with(0, nearest))) });
    return UNKNOWN;
  }
  const fault = faultOfPath(start, steps, [name]);
  if (!fault) return shapeAt(start, steps);
  const { severity, message, meant } = fault;
  findings.add({ field, severity, message, reference: path, fix: meant && respelt([name, ...meant]) });
  return UNKNOWN;
}

/** The first step of a `$.` walk. The others are judged as the script is inferred. */
export function checkWalkStart(
  { path: [name = ''], steps: [span], position }: ScriptReference,
  place: InputPlace,
): void {
  if (shapeOfName(name, place)) return;
  const { field, findings } = place;
  const respelt = (nearest: string): Fix | undefined =>
    span &&
    withMendedScript(findings.placed, field, { ...span, text: firstWalkStep(nearest), title: useInstead(nearest) });
  findings.add({ field, position, ...unknownName(name, place, respelt) });
}

function unknownName(
  name: string,
  { from }: InputPlace,
  respelt: (nearest: string) => Fix | undefined,
): { readonly message: string; readonly fix?: Fix } {
  for (const { frame, index } of outwards(from)) {
    const card = frame.byId.get(name);
    const user = frame.cards[index];
    if (!card || !user) continue;
    if (card === user) return { message: `Card "${name}" has not ended here, so its outputs cannot be used yet.` };
    return {
      message: `Card "${name}" runs later. Run it earlier to use its outputs here.`,
      fix: { kind: 'reorder', first: card.key, before: user.key, title: `Run "${name}" earlier` },
    };
  }
  const message = `There is no card or loop value named "${name}" here.`;
  const nearest = nearestName(name, namesInScope(from, MOST_NAMES_COMPARED).keys());
  return nearest === undefined
    ? { message }
    : { message: `${message} Did you mean "${nearest}"?`, fix: respelt(nearest) };
}
