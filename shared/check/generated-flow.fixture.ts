// Makes up typed inputs, and flows over them. Each card is tried as it is added, and the next is wired by the values that
// came out. So most flows run to their end, and the checker has no say in how they are made.
import { compileFlow } from '../engine/compile.ts';
import { card, flowOf, type Sketch, worldOf } from '../engine/engine.fixture.ts';
import { Run } from '../engine/run.ts';
import { DEFAULT_LIMITS } from '../runtime/limits.ts';
import { templateFor } from '../script/template.ts';
import { formatPath, parsePath, readPath } from '../values/path.ts';
import { isContainer, isList, isObject, type Value } from '../values/value.ts';
import { frozen } from '../values/values.fixture.ts';
import { ENDING_RECIPES, FRAME_RECIPES, PLAIN_RECIPES } from './card-recipes.fixture.ts';

export type OneOf = <T>(options: readonly T[]) => T;

const RECIPES = { ...PLAIN_RECIPES, ...FRAME_RECIPES, ...ENDING_RECIPES };
const KEYS = ['a', 'b', 'c', 'constructor'];
const SCALARS = {
  number: [1, 2, -1, 2.5],
  string: ['a', 'b', 'a.b', '1'],
  boolean: [true, false],
  date: ['2025-01-31'],
};
const DEEPEST_FRAME = 2;

/** Runs a flow, whatever the checker says of it. `undefined` if it fails. */
export async function outcomeOf(sketch: Sketch, input: Value): Promise<Value | undefined> {
  const run = new Run(compileFlow(flowOf(sketch)), { input: frozen(input), host: worldOf(), limits: DEFAULT_LIMITS });
  const end = await run.start();
  return end.status === 'succeeded' ? end.output : undefined;
}

export function generateAttributes(oneOf: OneOf, depth = 0) {
  return KEYS.slice(0, oneOf([2, 3, 4])).map((name, at) => {
    const isRows = depth === 0 && at === 0;
    const type = isRows ? 'object' : oneOf([...Object.keys(SCALARS), ...(depth < 2 ? ['object'] : [])]);
    const collection = isRows || oneOf([false, false, true]);
    return { name, type, collection, ...(type === 'object' && { attributes: generateAttributes(oneOf, depth + 1) }) };
  });
}

/** @param hasHoles Whether values may be null, and lists empty. */
export function generateData(attributes, oneOf: OneOf, hasHoles: boolean): Value {
  const orNull = (value) => (hasHoles ? oneOf([value, value, value, null]) : value);
  const one = ({ type, attributes }) =>
    orNull(attributes ? generateData(attributes, oneOf, hasHoles) : oneOf(SCALARS[type]));
  const many = (attribute) => orNull(Array.from({ length: oneOf([hasHoles ? 0 : 1, 2, 3]) }, () => one(attribute)));
  return Object.fromEntries(attributes.map((each) => [each.name, each.collection ? many(each) : one(each)]));
}

/** Its last card returns the outputs of all the others. */
export async function generateCards(input: Value, oneOf: OneOf) {
  const cards = await new Picker({ input }, oneOf, 0).cards(oneOf([2, 4, 6]));
  return [...cards, card('all', 'control.return', Object.fromEntries(cards.map(({ id }) => [id, `{{${id}}}`])))];
}

const isFilled = (value: Value) => !isContainer(value) || Object.keys(value).length > 0;

function pathsIn(value: Value, depth: number): string[][] {
  const steps = depth > 0 && isContainer(value) ? Object.keys(value).slice(0, isList(value) ? 1 : undefined) : [];
  // Group by can make a key of JSON, whose braces no template can hold.
  const spellable = steps.filter((step) => !/[{[]/.test(step));
  return [[], ...spellable.flatMap((step) => pathsIn(value[step], depth - 1).map((path) => [step, ...path]))];
}

class Picker {
  /** @param scope The value of each name, for the first item of each loop. The nearest comes last. */
  constructor(
    private readonly scope: Record<string, Value>,
    readonly oneOf: OneOf,
    private readonly depth: number,
  ) {}

  key = () => this.oneOf(KEYS);
  any = () => this.oneOf([this.reference(() => true, 1), this.reference(() => true, 1), this.oneOf([[], {}, 'a', 7])]);
  text = (otherwise = 'a') => this.reference((value) => typeof value === 'string' && value !== '', otherwise);
  flag = () => this.reference((value) => typeof value === 'boolean', this.oneOf([true, false]));
  index = () => this.reference((value) => Number.isInteger(value), this.oneOf([-4, 0, 4]));
  list = () => this.reference((value) => isList(value) && isFilled(value), [1]);
  object = () => this.reference((value) => isObject(value) && isFilled(value), { a: 1 });
  sequence = () => this.oneOf([this.list, this.list, this.list, this.text])();

  /** Never a constant, which would be a mistake if it named no field. */
  dataPath() {
    const step = this.text('{{input.a.99}}a');
    return this.oneOf([step, [step], [step, this.key()]]);
  }

  pathIn(value: Value = null, leastSteps = 0): string {
    return formatPath(this.oneOf(pathsIn(value, 2).filter((path) => path.length >= leastSteps)) ?? ['a']);
  }

  valueOf(written: Value): Value {
    const isReference = typeof written === 'string' && written.startsWith('{{');
    return isReference ? readPath(this.scope, parsePath(written.slice(2, -2))) : written;
  }

  child(values: Record<string, Value | undefined>, last?: string) {
    const outer = Object.entries(this.scope).filter(([name]) => !Object.hasOwn(values, name));
    const own = Object.entries(values).map(([name, value]) => [name, value ?? null]);
    const inner = new Picker(Object.fromEntries([...outer, ...own.reverse()]), this.oneOf, this.depth + 1);
    return inner.cards(this.oneOf([1, 2]), last);
  }

  async cards(count: number, last?: string) {
    const choices = [...Array(3).fill(PLAIN_RECIPES), ...(this.depth < DEEPEST_FRAME ? [FRAME_RECIPES] : [])];
    const bricks = Array.from({ length: count }, () => this.oneOf(Object.keys(this.oneOf(choices))));
    if (this.depth > 0 && this.oneOf([true, false, false, false])) bricks.unshift('control.continueIf');
    const cards = [];
    for (const brick of last ? [...bricks, last] : bricks) {
      const { outputs, ...inputs } = await RECIPES[brick](this);
      const made = card(`card${this.depth}${cards.length}`, brick, inputs, { outputs: outputs ?? {} });
      cards.push(made);
      this.scope[made.id] = (await this.outputsOf(made)) ?? null;
    }
    return cards;
  }

  /** A reference to a wanted value, more often a near one. Now and then a top card gets any, which may be a mistake. */
  private reference(isWanted: (value: Value) => boolean, otherwise: Value): Value {
    const isWild = this.depth === 0 && this.oneOf(Array.from({ length: 25 }, (_, at) => at === 0));
    const isUsable = (value: Value) => value !== null && (isWild ? isFilled(value) : isWanted(value));
    const found = Object.entries(this.scope)
      .map(([name, value]) => pathsIn(value, 3).map((path) => [name, ...path]))
      .map((paths) => paths.filter((path) => isUsable(readPath(this.scope, path))))
      .filter((paths) => paths.length > 0);
    const paths = this.oneOf([found.at(-1), this.oneOf(found)]);
    return paths ? templateFor(this.oneOf(paths)) : otherwise;
  }

  /** Runs one card, inside a loop of one item for each name that it may see. */
  private async outputsOf(tried): Promise<Value | undefined> {
    const names = Object.keys(this.scope).toSorted((a, b) => Number(a === 'index') - Number(b === 'index'));
    const flow = names.reduceRight(
      (flo, name, at) => [
        card('loop', 'list.map', { list: [`{{scope.all.${at}}}`], flo }, { item: name }),
        card('only', 'control.let', { it: '{{loop.new list.0}}' }),
      ],
      [tried, card('outputs', 'control.let', { it: `{{${tried.id}}}` })],
    );
    const values = names.map((name) => this.scope[name]);
    return outcomeOf([card('scope', 'control.let', { all: '{{input}}' }), ...flow], values);
  }
}
