// An action while it is edited. It keeps what a switch has put aside, and JSON that is still half written.
import type { Action, ActionSchema } from '#shared/connectors/model.ts';
import { actionSchemaSchema } from '#shared/connectors/read.ts';
import { assertFits } from '#shared/flow/format-error.ts';
import { isUnreadable } from '#shared/flow/pasted.ts';
import { readFlow, UNNAMED } from '#shared/flow/read-flow.ts';
import { parseJson, stringifyJson } from '#shared/values/json.ts';
import { JsonError } from '#shared/values/json-error.ts';
import type { Value } from '#shared/values/value.ts';
import type { Mark } from '../../editor/surface.ts';

export type Side = 'input' | 'output';

/** The parts that are written as JSON. Each has another form: parameters for a side, a script for cards. */
export type JsonPart = Side | 'cards';

export interface ActionDraft {
  /** Stays through a rename. */
  readonly id: number;
  readonly action: Action;
  /** Where the user has chosen between a part and its other form. */
  readonly usesJson: Readonly<Partial<Record<JsonPart, boolean>>>;
  /** As typed. Each goes before that part of `action`. */
  readonly texts: Readonly<Partial<Record<JsonPart, string>>>;
}

export interface Settled {
  /** Without the parts that are at fault. */
  readonly action: Action;
  readonly faults: Readonly<Partial<Record<JsonPart, Mark>>>;
}

export const PARAMETERS_OF = { input: 'inputParameters', output: 'outputParameters' } as const;

const OTHER_FORMS = { ...PARAMETERS_OF, cards: 'script' } as const;
const JSON_PARTS: readonly JsonPart[] = ['cards', 'input', 'output'];

let lastId = 0;
const settledDrafts = new WeakMap<ActionDraft, Settled>();

export function draftOf(action: Action): ActionDraft {
  return { id: ++lastId, action, usesJson: {}, texts: {} };
}

export function withChange(draft: ActionDraft, change: Partial<Action>): ActionDraft {
  return { ...draft, action: { ...draft.action, ...change } };
}

export function withText(draft: ActionDraft, part: JsonPart, text: string): ActionDraft {
  const usesJson = isJson(draft, part) ? draft.usesJson : { ...draft.usesJson, [part]: true };
  return { ...draft, usesJson, texts: { ...draft.texts, [part]: text } };
}

export function withJsonUsed(draft: ActionDraft, part: JsonPart, isUsed: boolean): ActionDraft {
  return { ...draft, usesJson: { ...draft.usesJson, [part]: isUsed } };
}

export function isJson({ action, usesJson }: ActionDraft, part: JsonPart): boolean {
  return usesJson[part] ?? action[part] !== undefined;
}

export function textOf({ action, texts }: ActionDraft, part: JsonPart): string {
  return texts[part] ?? (action[part] ? stringifyJson(action[part], 2) : '');
}

/** The action as it would be saved. */
export function settle(draft: ActionDraft): Settled {
  const settled = settledDrafts.get(draft) ?? settleAnew(draft);
  settledDrafts.set(draft, settled);
  return settled;
}

function settleAnew(draft: ActionDraft): Settled {
  const faults: Partial<Record<JsonPart, Mark>> = {};
  let { action } = draft;
  for (const part of JSON_PARTS) {
    const text = draft.texts[part];
    if (draft.usesJson[part] !== undefined) {
      action = { ...action, [isJson(draft, part) ? OTHER_FORMS[part] : part]: undefined };
    }
    if (text === undefined || !isJson(draft, part)) continue;
    try {
      action = { ...action, ...readPart(part, text) };
    } catch (error) {
      if (!isUnreadable(error)) throw error;
      const { line = 1, column = 1 } = error instanceof JsonError ? error : {};
      faults[part] = { message: error.message.replace(/\.?$/, '.'), line, column };
      action = { ...action, [part]: undefined };
    }
  }
  return { action, faults };
}

function readPart(part: JsonPart, text: string): Partial<Action> {
  const value = text.trim() === '' ? null : parseJson(text);
  if (part === 'cards') return { cards: readFlow({ name: UNNAMED, cards: value ?? [] }).cards };
  return { [part]: value === null ? undefined : readSchema(value) };
}

function readSchema(value: Value): ActionSchema {
  assertFits(actionSchemaSchema, value, '');
  return value;
}
