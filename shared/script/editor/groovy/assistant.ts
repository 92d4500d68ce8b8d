// Groovy in the editor. Hovers and the help for a call ask inference about the name as it stands.

import { shorten } from '../../../values/text.ts';
import { LIBRARY } from '../../groovy/library/library.ts';
import { constantText, keyNodeOf } from '../../groovy/syntax/tree.ts';
import { isClassName, qualifiedName } from '../../groovy/values/classes.ts';
import type { Span } from '../../source.ts';
import type { Assistant, CallHelp, Hover, Overload } from '../assistant.ts';
import { codeOf, lineBefore, openCall, wordAround } from '../brackets.ts';
import { callHelp, overloadOf } from '../overloads.ts';
import { completeGroovy } from './complete.ts';
import { propertyNameOf } from './complete-member.ts';
import { parametersOf } from './complete-name.ts';
import { fieldReadBy } from './dot-walks.ts';
import { hoverOnSetting } from './http-block.ts';
import { type Inspection, inspect, type ScriptNames, type Step } from './inspection.ts';
import { familiesOf, overloadsOf } from './methods.ts';

const LONGEST_NAME = 48;
/** The rest of `['unit price']`, from inside it. */
const REST_OF_KEY = /^[^'"[\]\n]*['"]?\]/;

export function groovyAssistant(names: ScriptNames): Assistant {
  return {
    complete: (text, offset) => completeGroovy(text, offset, names),
    hover: (text, offset) => hover(text, offset, names),
    callAt: (text, offset) => callAt(text, offset, names),
  };
}

function callAt(text: string, offset: number, names: ScriptNames): CallHelp | undefined {
  const call = openCall(codeOf(text.slice(0, offset), 'groovy'), 'groovy');
  if (!call) return undefined;
  const inspection = inspect(text.slice(0, call.end), text.slice(call.end), names);
  return callHelp(overloadsAt(text, call, inspection), call.argument);
}

/** Of the method, function or constructor that a span names. */
function overloadsAt(text: string, { start, end }: Span, inspection: Inspection | undefined): readonly Overload[] {
  const name = text.slice(start, end);
  const before = lineBefore(text, start);
  if (/\bnew +[\w.]*$/.test(before)) {
    const rows = isClassName(name) ? (LIBRARY.staticsOf(name).get('new') ?? []) : [];
    return rows.map(({ declared, help }) => overloadOf(name + declared.shown, help));
  }
  if (/\.\s*$/.test(before)) {
    const step = inspection?.stepAt(start);
    const family = familiesOf(step && inspection ? inspection.receiverOf(step) : []).find((each) => each.name === name);
    return family ? overloadsOf(family) : [];
  }
  const functions = inspection?.outline.functions.get(name);
  if (functions) return functions.map((node) => overloadOf(name + parametersOf(node), '', node.returns?.name));
  const imported = inspection?.outline.imports.findMember(name);
  const methods = LIBRARY.staticsOf(imported?.owner ?? 'global').get(imported?.name ?? name) ?? [];
  return overloadsOf({ methods, self: 'Object' });
}

function hover(text: string, offset: number, names: ScriptNames): Hover | undefined {
  const word = wordAround(text, offset);
  const key = REST_OF_KEY.exec(text.slice(offset))?.[0];
  if (word.end === offset && key === undefined) return undefined;
  const end = key === undefined ? word.end : offset + key.length;
  const inspection = inspect(text.slice(0, end), text.slice(end), names);
  const [node] = inspection?.nodesAt(offset) ?? [];
  if (!inspection || !node) return undefined;
  const setting = hoverOnSetting(text, word, inspection);
  if (setting) return setting;

  const step = inspection.stepAt(offset);
  const isCall = step
    ? step.kind === 'methodCall' || text[word.end] === '('
    : node.kind === 'call' || node.kind === 'new';
  const overloads = isCall ? overloadsAt(text, word, inspection) : [];
  if (overloads.length > 0) return { ...word, kind: 'call', overloads };
  if (step) return isCall ? undefined : hoverOnStep(text, step, inspection);
  return node.kind === 'constant' ? undefined : hoverOnName(text.slice(word.start, word.end), word, inspection);
}

function hoverOnStep(text: string, step: Step, inspection: Inspection): Hover {
  const key = keyNodeOf(step);
  const written = text.slice(step.start, step.end);
  const isShort = written.length <= LONGEST_NAME && !written.includes('\n');
  const name = isShort ? written : shorten(text.slice(key.start, key.end), LONGEST_NAME);
  const span = { start: isShort ? step.start : key.start, end: step.end };
  const ofForm = fieldReadBy(step, inspection);
  if (ofForm) return { ...span, kind: 'value', name, shape: ofForm.shape, type: ofForm.type, help: ofForm.help };
  const described = inspection.describeNode(step);
  const receiver = inspection.receiverOf(step);
  const getter = familiesOf(receiver).find((family) => propertyNameOf(family) === constantText(key));
  const isGetter = step.kind === 'property' && receiver.length > 0 && inspection.shapeOf(receiver).kind !== 'object';
  const help = isGetter ? getter?.methods[0]?.help : undefined;
  return { ...span, kind: 'value', name, help, ...described };
}

function hoverOnName(name: string, word: Span, inspection: Inspection): Hover | undefined {
  const declared = [...inspection.outline.reaches.keys()].find(
    (each) => each.name === name && each.start === word.start,
  );
  const [node] = inspection.nodesAt(word.start);
  const isUse = node?.kind === 'name' || node?.kind === 'call';
  const used = isUse && node.name === name ? inspection.variablesAt(word.start).get(name) : undefined;
  const type = declared ? inspection.typeOfLocal(declared) : used;
  if (type) return { ...word, kind: 'value', name, ...inspection.describe(type) };
  return isUse && isClassName(name) ? { ...word, kind: 'value', name, type: qualifiedName(name) } : undefined;
}
