// A flow as JSON text, and the places of its parts in that text.

import { findNodeAtLocation, type JSONPath, parseTree } from 'jsonc-parser';
import type { Problem } from '#shared/check/problem.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { FormatError } from '#shared/flow/format-error.ts';
import { isEnvelope } from '#shared/flow/input.ts';
import { findPlaced, helperOfKey } from '#shared/flow/open-helper.ts';
import type { PlacedCard } from '#shared/flow/outline.ts';
import { readFlow } from '#shared/flow/read-flow.ts';
import { parseJson } from '#shared/values/json.ts';
import { JsonError } from '#shared/values/json-error.ts';
import { getKey, isList } from '#shared/values/value.ts';
import { markOfFormatError, markOfJsonError, offsetOf } from '../../editor/json-marks.ts';
import type { Mark } from '../../editor/surface.ts';
import { positionAt } from '../../editor/text-places.ts';

const MOST_MARKS = 100;

/** @param name The flow's own. Its runs and versions go by it, so no text changes it. */
export function readFlowText(text: string, name: string): { readonly flow: Flow } | { readonly fault: Mark } {
  try {
    const flow = readFlow(parseJson(text), { defaultName: name });
    if (flow.name === name) return { flow };
    throw new FormatError('name', `must stay "${name}" here. Click the name in the top bar to rename the flow`);
  } catch (error) {
    // The view names the line itself.
    if (error instanceof JsonError) return { fault: { ...markOfJsonError(error), message: `${error.reason}.` } };
    if (error instanceof FormatError) return { fault: markOfFormatError(error, text) };
    throw error;
  }
}

export function marksOfProblems(text: string, flow: Flow, problems: readonly Problem[]): readonly Mark[] {
  if (problems.length === 0) return [];
  const tree = parseTree(text);
  return problems.slice(0, MOST_MARKS).flatMap(({ key, field, message, severity }) => {
    const card = pathOfCard(flow, key);
    if (!card) return [];
    const isWritten = field !== null && tree && findNodeAtLocation(tree, [...card, 'inputs', field]);
    const offset = offsetOf(tree, isWritten ? [...card, 'inputs', field] : [...card, 'id']);
    return [{ message, severity, ...positionAt(text, offset) }];
  });
}

export function offsetOfCard(text: string, flow: Flow, key: string): number | undefined {
  const path = pathOfCard(flow, key);
  return path && offsetOf(parseTree(text), [...path, 'id']);
}

function pathOfCard(flow: Flow, key: string): JSONPath | undefined {
  const placed = findPlaced(flow, key);
  const helper = helperOfKey(flow, key);
  const index = flow.flows?.findIndex(({ name }) => name === helper) ?? -1;
  return placed && [...(index < 0 ? [] : ['flows', index]), ...pathInSheet(placed)];
}

function pathInSheet({ frame: { owner }, index }: PlacedCard): JSONPath {
  if (!owner) return ['cards', index];
  const raw = getKey(owner.card.card.inputs, owner.field);
  const [envelope, cards] = isEnvelope(raw) ? [['_value'], raw._value] : [[], raw];
  return [...pathInSheet(owner.card), 'inputs', owner.field, ...envelope, ...(isList(cards) ? [index] : [])];
}
