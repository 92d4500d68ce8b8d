// What the engine and the checker know of a script language.
import type { Forms } from '../records/form.ts';
import type { Budget } from '../runtime/budget.ts';
import type { Effects, Site } from '../runtime/effects.ts';
import type { Position } from '../runtime/errors.ts';
import type { Limits } from '../runtime/limits.ts';
import type { Step } from '../runtime/step.ts';
import type { Shape, Shapes } from '../types/shape.ts';
import type { Editable } from '../values/patch.ts';
import type { Path } from '../values/path.ts';
import type { Value, ValueObject } from '../values/value.ts';

export const LANGUAGES = ['groovy', 'jitterbit'] as const;
export type Language = (typeof LANGUAGES)[number];

/** A source never travels without its language, since it means nothing in another. */
export interface ScriptText {
  readonly source: string;
  /** Groovy, if left out. */
  readonly language?: Language;
}

/** A parsed script. */
export interface Script {
  readonly references: readonly ScriptReference[];
  compile(place: ScriptPlace): CompiledScript;
  /** The shape of its result, which must fit all that it can give. */
  infer(surroundings: ScriptSurroundings): Shape;
  /** The same places in the same order, whatever the shapes of the data. */
  mentionsOfKey(key: string, data: ScriptData): readonly KeyMention[];
  mentionsOfVariable(name: string): VariableMentions;
}

/** What the checker needs of one. */
export type CheckedScript = Pick<Script, 'references' | 'infer'>;
export type ScriptReader = (text: ScriptText, limits?: Limits) => CheckedScript;

/** A place where a script may name a key of an object. */
export interface KeyMention {
  /** The shapes of all that it may be a key of. */
  readonly holders: readonly Shape[];
  respell(name: string): readonly Splice[];
}

/** Where a script uses a variable that its card gives it. */
export interface VariableMentions {
  readonly spans: readonly Omit<Splice, 'text'>[];
  /** Whether another name would mean something else there. */
  isTaken(other: string): boolean;
}

/** What a connector type's script, or an action's, sends its requests with. */
export type ServiceName = 'connector' | 'context';

/** What is known of a script's data before the run. */
export interface ScriptData {
  /** Of a name that `$` offers; `undefined` for any other, which the checker reports itself. */
  shapeOf(name: string): Shape | undefined;
  readonly variables: Shapes;
  /** The variables that are written out on the card, so that their sample is their value in every run. */
  readonly constants?: readonly string[];
  readonly service?: ServiceName;
  /** Without them, nothing is known of a dot walk. */
  readonly forms?: Forms;
}

export interface ScriptSurroundings extends ScriptData {
  report(fault: ScriptFault): void;
}

export interface ScriptFault {
  readonly severity: 'error' | 'warning';
  readonly message: string;
  readonly position: Position;
  readonly mend?: Mend;
}

/** What to write between two offsets of the source. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export interface Mend extends Splice {
  readonly title: string;
}

/** The splices must not overlap, but one may come twice. */
export function spliced(source: string, splices: readonly Splice[]): string {
  const distinct = new Map(splices.map((splice) => [`${splice.start} ${splice.end} ${splice.text}`, splice]));
  return [...distinct.values()]
    .toSorted((a, b) => b.start - a.start || b.end - a.end)
    .reduce((result, { start, end, text }) => result.slice(0, start) + text + result.slice(end), source);
}

/** A `$.` walk, as far as its steps are written out: `$.orders.data[i].id` gives orders, data. */
export interface ScriptReference {
  /** Never empty. */
  readonly path: Path;
  readonly position: Position;
  /** The offsets in the source of each step with its punctuation: `.orders`, `?.orders`, `['GRAB LIST']`, `[0]`. */
  readonly steps: readonly { readonly start: number; readonly end: number }[];
}

/** Where a script stands in its flow. Known before the run. */
export interface ScriptPlace {
  readonly site: Site;
  /** The slot of a name that `$` offers here. */
  slotOf(name: string): number | undefined;
  /** Every such name. It takes time, so it is for a lone `$` only. */
  names(): readonly string[];
}

/** The running flow, as a script sees it. */
export interface ScriptCaller {
  readonly budget: Budget;
  /** The same object throughout one run, and another in the next. */
  readonly run: object;
  read(slot: number): Value;
  /** Ask once for each execution of the script, and only when it needs them. */
  effects(site: Site): Effects;
}

/** Gives a patch where the result is, or holds, flow data that the script wrote to. Fails with a `RunError`. */
export type CompiledScript = (caller: ScriptCaller, variables?: ValueObject) => Step<Editable>;
