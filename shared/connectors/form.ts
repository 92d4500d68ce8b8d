// Holds values to their parameters: which are shown and required, what can be picked, and what is wrong.
// The browser does this as the user types, and the runner before each sign-in and each action.
import { Budget } from '../runtime/budget.ts';
import { Halt, locatedMessage, RunError, toRunError } from '../runtime/errors.ts';
import { DEFAULT_LIMITS } from '../runtime/limits.ts';
import { didYouMean } from '../script/suggest.ts';
import { convert } from '../types/convert.ts';
import { formatPath, type Path } from '../values/path.ts';
import { describe, shorten, toText } from '../values/text.ts';
import { getKey, isList, isObject, setKey, type Value, type ValueObject } from '../values/value.ts';
import type { Parameter } from './model.ts';
import { fallbackOf, typeOfParameter } from './parameters.ts';
import { isSavedPassword } from './passwords.ts';
import { runScript, type Stage } from './run-script.ts';

export type Choice = { readonly label: string; readonly value: Value };

export interface FieldState {
  readonly isVisible: boolean;
  readonly isRequired: boolean;
  readonly choices: readonly Choice[] | undefined;
}

export type FormFault = { readonly path: Path; readonly message: string };

export interface JudgedForm {
  /** By `formatPath`: `hosts.0.port`. The fields of a hidden one are left out. */
  readonly fields: ReadonlyMap<string, FieldState>;
  readonly faults: readonly FormFault[];
  /** Converted, with defaults, and without what a rule hides. */
  readonly values: ValueObject;
}

const RULE_SECONDS = 2;
const CLOSURE = /^\s*(?:\(\s*\)\s*->|\{)/;
const LISTED_CHOICES = 200;

/** For rules that run beside no run. They have little time, and no effects. */
export function quietStage(pause: () => Promise<void>): Stage {
  const refuse = (): never => {
    throw new RunError('A script in this place cannot wait, or ask for anything.');
  };
  const host = { seed: '', http: refuse, action: refuse, records: refuse, sleep: refuse, now: () => Date.now(), pause };
  return {
    host,
    budget: new Budget({ limits: DEFAULT_LIMITS, timeoutSeconds: RULE_SECONDS, pause }),
    log: () => undefined,
  };
}

export async function judgeForm(
  parameters: readonly Parameter[],
  given: ValueObject,
  stage: Stage,
): Promise<JudgedForm> {
  const judge = new Judge(withFallbacks(parameters, given), stage);
  const values = await judge.object(parameters, given, []);
  return { fields: judge.fields, faults: judge.faults, values };
}

/** @throws RunError for the first fault. */
export async function fitForm(
  parameters: readonly Parameter[],
  given: ValueObject,
  stage: Stage,
): Promise<ValueObject> {
  const { faults, values } = await judgeForm(parameters, given, stage);
  const [fault] = faults;
  if (fault) throw new RunError(fault.message).inField(fault.path[0] ?? '');
  return values;
}

/** As rules see the values: a number that was typed is a number. */
function withFallbacks(parameters: readonly Parameter[], given: ValueObject): ValueObject {
  const filled = parameters.map((parameter) => {
    const value = getKey(given, parameter.name) ?? fallbackOf(parameter);
    try {
      return [parameter.name, convert(value, typeOfParameter(parameter), '')];
    } catch {
      return [parameter.name, value];
    }
  });
  return { ...given, ...Object.fromEntries(filled) };
}

class Judge {
  readonly fields = new Map<string, FieldState>();
  readonly faults: FormFault[] = [];

  constructor(
    private readonly top: ValueObject,
    private readonly stage: Stage,
  ) {}

  /** Fields that are not declared pass as they are. */
  async object(parameters: readonly Parameter[], given: ValueObject, outer: Path): Promise<ValueObject> {
    const seen = outer.length === 0 ? this.top : { ...withFallbacks(parameters, given), ...this.top };
    const values: Record<string, Value> = { ...given };
    for (const parameter of parameters) {
      const { name } = parameter;
      const path = [...outer, name];
      const state = await this.stateOf(parameter, path, seen);
      this.fields.set(formatPath(path), state);
      const value = getKey(given, name) ?? fallbackOf(parameter);
      const hidden = parameter.visible === false ? value : null;
      const fitted = state.isVisible ? await this.field(parameter, state, value, path) : hidden;
      if (fitted !== null || (state.isVisible && getKey(given, name) === null)) setKey(values, name, fitted);
      else delete values[name];
    }
    return values;
  }

  private async stateOf(parameter: Parameter, path: Path, seen: ValueObject): Promise<FieldState> {
    const ask = async (key: 'visible' | 'optional' | 'pickList'): Promise<Value | undefined> => {
      const rule = parameter[key];
      if (typeof rule !== 'string') return rule;
      try {
        return await runScript(CLOSURE.test(rule) ? `(${rule}\n).call()` : rule, { $parameters: seen }, this.stage);
      } catch (error) {
        const reason = locatedMessage(toRunError(error));
        this.faults.push({ path, message: `The "${key}" script of "${formatPath(path)}" failed: ${reason}` });
        if (error instanceof Halt) this.stage.budget.stop(error);
        return undefined;
      }
    };
    const isTrue = (value: Value): boolean => Boolean(value) && value !== 'false';
    const visible = await ask('visible');
    if (visible !== undefined && !isTrue(visible)) return { isVisible: false, isRequired: false, choices: undefined };
    const isRequired = !isTrue((await ask('optional')) ?? false);
    const list = await ask('pickList');
    if (list !== undefined && list !== null && !isList(list)) {
      this.faults.push({ path, message: `The pick list of "${formatPath(path)}" is ${describe(list)}, not a list.` });
    }
    return { isVisible: true, isRequired, choices: isList(list) ? list.map(choiceOf) : undefined };
  }

  private async field(
    parameter: Parameter,
    { isRequired, choices }: FieldState,
    given: Value,
    path: Path,
  ): Promise<Value> {
    const subject = `"${formatPath(path)}"`;
    const type = typeOfParameter(parameter);
    const { properties = [], controlType } = parameter;
    const refuse = (message: string): Value => {
      this.faults.push({ path, message });
      return given;
    };
    if (isSavedPassword(given)) return given;
    const isBlank =
      given === null || given === '' || (controlType === 'multiselect' && isList(given) && given.length === 0);
    const isGroup = type.name === 'object' && !type.list && properties.length > 0;
    if (isBlank && isRequired) {
      if (!isGroup) return refuse(`${subject} is required, but it has no value.`);
    } else if (isBlank) {
      if (isGroup) await this.showOnly(properties, path);
      return given === '' && (type.name !== 'string' || type.list) ? null : given;
    }

    let value: Value;
    try {
      value = convert(isBlank ? {} : given, type, subject);
    } catch (error) {
      if (!(error instanceof RunError)) throw error;
      return refuse(controlType === 'password' ? error.message.replace(/, but it is .*/s, '.') : error.message);
    }
    const stray =
      choices &&
      (isList(value) ? value : [value]).find(
        (item) => !choices.some((choice) => toText(choice.value) === toText(item)),
      );
    if (choices && stray !== undefined) return refuse(notAChoice(subject, stray, choices));
    return properties.length === 0 ? value : this.within(properties, value, path);
  }

  /** The fields of an optional object are shown while it is empty, and none is missed. */
  private async showOnly(properties: readonly Parameter[], path: Path): Promise<void> {
    const count = this.faults.length;
    await this.object(properties, {}, path);
    this.faults.length = count;
  }

  private async within(properties: readonly Parameter[], value: Value, path: Path): Promise<Value> {
    if (isObject(value)) return this.object(properties, value, path);
    if (!isList(value)) return value;
    const items: Value[] = [];
    for (const [index, item] of value.entries()) {
      await this.stage.budget.tick();
      items.push(await this.within(properties, item, [...path, `${index}`]));
    }
    return items;
  }
}

export function choiceOf(item: Value): Choice {
  if (isList(item) && item.length === 2) return { label: toText(item[0] ?? null), value: item[1] ?? null };
  const value = isObject(item) ? (item.value ?? null) : item;
  return { label: toText((isObject(item) && item.label) || value), value };
}

function notAChoice(subject: string, stray: Value, choices: readonly Choice[]): string {
  const values = choices.map(({ value }) => toText(value));
  const wanted =
    values.length === 0
      ? 'left empty, since there is nothing to pick'
      : `one of ${shorten(values.join(', '), LISTED_CHOICES)}`;
  return `${subject} must be ${wanted}, but it is ${describe(stray)}.${didYouMean(toText(stray), values)}`;
}
