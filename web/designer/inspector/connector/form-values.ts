// Between a card's inputs, which may be templates and scripts, and the plain values that a form judges and shows.
import type { JudgedForm } from '#shared/connectors/form.ts';
import type { Parameter } from '#shared/connectors/model.ts';
import { controlOf, typeOfParameter } from '#shared/connectors/parameters.ts';
import { mapPasswords } from '#shared/connectors/passwords.ts';
import { startsWith } from '#shared/flow/edits/rewrite-references.ts';
import { readInput } from '#shared/flow/input.ts';
import type { Path } from '#shared/values/path.ts';
import {
  getKey,
  isContainer,
  isList,
  isObject,
  mapValues,
  type Value,
  type ValueObject,
} from '#shared/values/value.ts';

const OPEN_BRACES = /(?<!\\)\{\{/;
/** Fills the place of what only a run can tell, so that its field does not count as empty. */
const UNKNOWN = '?';

export interface FormValues {
  /** Without the rules that read an unknown value: those show their field, require nothing and refuse nothing. */
  readonly parameters: readonly Parameter[];
  readonly values: ValueObject;
  /** The places of templates and scripts. */
  readonly unknown: readonly Path[];
}

export function formValuesOf(parameters: readonly Parameter[], inputs: ValueObject): FormValues {
  const unknown: Path[] = [];
  function standIn(path: Path): Value {
    unknown.push(path);
    return UNKNOWN;
  }
  function plain(value: Value, path: Path): Value {
    if (isList(value)) return value.map((item, index) => plain(item, [...path, `${index}`]));
    if (isContainer(value)) return mapValues(value, (part, key) => plain(part, [...path, key]));
    return isTemplate(value) ? standIn(path) : withoutEscapes(value);
  }
  const values = mapValues(inputs, (raw, name) => {
    const input = readInput(raw);
    return input.form === 'script' ? standIn([name]) : plain(input.value, [name]);
  });
  const names = unknown.flatMap((path) => path.findLast((step) => !/^\d+$/.test(step)) ?? []);
  return { parameters: parameters.map((parameter) => loosened(parameter, names)), values, unknown };
}

export function withoutUnknownFaults(judged: JudgedForm, unknown: readonly Path[]): JudgedForm {
  // A list is refused as a whole for one of its items.
  const isAbout = (fault: Path, place: Path): boolean => startsWith(fault, place) || startsWith(place, fault);
  return { ...judged, faults: judged.faults.filter(({ path }) => !unknown.some((place) => isAbout(path, place))) };
}

/** Texts, numbers and free JSON are typed into the card's own editor, which also takes templates. */
export function hasControl(parameter: Parameter): boolean {
  const { dataType, properties = [], pickList } = parameter;
  if (pickList !== undefined || properties.length > 0 || dataType === 'file') return true;
  return typeOfParameter(parameter).list || !['text', 'text_area', 'number', 'select'].includes(controlOf(parameter));
}

/** Whether the parameter's control can show the input. Inside a list or an object, a text box can show a template. */
export function fitsControl(parameter: Parameter, raw: Value | undefined): boolean {
  const input = readInput(raw ?? null);
  return input.form === 'value' && fits(parameter, input.value);
}

function fits(parameter: Parameter, value: Value): boolean {
  const { name, dataType, of, controlType, pickList, properties } = parameter;
  if (isList(value)) {
    const item = { name, dataType: dataType === 'array' ? of : dataType, controlType, pickList, properties };
    return value.every((each) => fits(item, each));
  }
  if (isObject(value) && properties) return properties.every((inner) => fits(inner, getKey(value, inner.name) ?? null));
  return !isTemplate(value) || !hasControl(parameter);
}

/** A password is never a template, so the braces in one are escaped in the flow, and not in its box. */
export function withPasswordTexts(
  parameter: Parameter,
  value: Value | undefined,
  change: (text: string) => string,
): Value | undefined {
  if (value === undefined) return undefined;
  const respelt = (text: Value): Value => (typeof text === 'string' ? change(text) : text);
  return getKey(mapPasswords([parameter], { [parameter.name]: value }, respelt), parameter.name);
}

export function holdsPassword({ controlType, properties = [] }: Parameter): boolean {
  return controlType === 'password' || properties.some(holdsPassword);
}

export function unescaped(text: string): string {
  return text.replaceAll('\\{{', '{{');
}

function withoutEscapes(value: Value): Value {
  return typeof value === 'string' ? unescaped(value) : value;
}

function isTemplate(value: Value): boolean {
  return typeof value === 'string' && OPEN_BRACES.test(value);
}

function loosened(parameter: Parameter, unknown: readonly string[]): Parameter {
  if (unknown.length === 0) return parameter;
  const { visible, optional, pickList, properties } = parameter;
  const reads = (rule: unknown, dependency: Parameter['visibleDependency'] = []): boolean =>
    typeof rule === 'string' && unknown.some((name) => [dependency].flat().includes(name) || mentions(rule, name));
  const mayBeHidden = reads(visible, parameter.visibleDependency);
  return {
    ...parameter,
    visible: mayBeHidden || visible,
    optional: mayBeHidden || reads(optional, parameter.optionalDependency) || optional,
    pickList: reads(pickList, parameter.pickListDependency) ? undefined : pickList,
    properties: properties?.map((inner) => loosened(inner, unknown)),
  };
}

/** As a word of its own, since a rule need not declare what it depends on. */
function mentions(script: string, name: string): boolean {
  return new RegExp(`(?<!\\w)${name.replace(/\W/g, '\\$&')}(?!\\w)`).test(script);
}
