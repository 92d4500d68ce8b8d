// What is wrong with a field: half-written JSON, the checker's problems, and how it failed or would fail.

import { useEffect, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { isRequired } from '#shared/cards/catalogue.ts';
import type { Problem } from '#shared/check/problem.ts';
import { inputAt } from '#shared/flow/edits/parts.ts';
import { findPlaced } from '#shared/flow/open-helper.ts';
import type { PlacedCard } from '#shared/flow/outline.ts';
import { sameContent } from '#shared/values/compare.ts';
import { getKey } from '#shared/values/value.ts';
import { faultsAt, labelOf } from '../../../connectors/form/control.ts';
import type { Mark } from '../../../editor/surface.ts';
import { type Mishap, useMishap } from '../../../live/mishap.ts';
import { useShown } from '../../../live/shown.ts';
import { useRun } from '../../../runs/run-store.ts';
import { mend } from '../../FixButton.tsx';
import { useDesigner } from '../../state/designer-store.ts';
import { faultOf } from './draft.ts';
import type { FieldModel } from './field-model.ts';
import { type Fault, placeFaults } from './marks.ts';

const PAUSE_MS = 900;

export interface Faults {
  readonly all: readonly Fault[];
  /** The field is required, and has not been filled yet. */
  readonly isUnfilled: boolean;
  /** The problem of a field that has not been filled, which may have a fix. */
  readonly lack: Problem | undefined;
  readonly isHalfWritten: boolean;
  /** The field has changed since the run on show, which so says nothing about it. */
  readonly isNewerThanRun: boolean;
}

function useProblems(key: string, field: string | null | undefined): readonly Problem[] {
  return useDesigner(useShallow(({ problems }) => problems.filter((each) => each.key === key && each.field === field)));
}

/** The failure among the values on show, if it is this field's; with `null`, the card's as a whole. */
function useFieldError(key: string, field: string | null | undefined): Fault | undefined {
  const mishap = useMishap(key);
  const isKnown = useProblems(key, field).some(({ severity }) => severity === 'error');
  if (!mishap || (mishap.field ?? null) !== field || (mishap.isForeseen && isKnown)) return undefined;
  return faultOfMishap(mishap);
}

/** Of a place that has no text of its own: an output, a header, a child flow or, with `null`, the card as a whole. */
export function useFaultsAt(key: string, field: string | null | undefined): readonly Fault[] {
  const problems = useProblems(key, field);
  const error = useFieldError(key, field);
  return error ? [...problems, error] : problems;
}

export function useFaults({ placed, name, input, isUnderHeader, field, draft, declared }: FieldModel): Faults {
  // The faults of a header's fields are listed with the header.
  const own = isUnderHeader ? undefined : name;
  const problems = useProblems(placed.key, own);
  const error = useFieldError(placed.key, own);
  const isNewerThanRun = useChangedSinceRun(placed, input);
  const isLive = useShown(({ source }) => source === 'live');

  const isGiven = inputAt(placed, isUnderHeader ? [input, name] : [name]) !== undefined;
  const jsonFault = faultOf(draft, field);
  const found: Fault[] = [];
  if (jsonFault) {
    const { message, line, column } = jsonFault;
    found.push({ severity: 'error', message: `This is not JSON yet. ${message}.`, line, column });
  } else if (isGiven) {
    // The form and the checker would say the same of a wrong type, each in its own words.
    const refused =
      declared && problems.length === 0 ? faultsAt(declared.judged, [name], labelOf(declared.parameter)) : [];
    found.push(...problems, ...refused.map((message): Fault => ({ severity: 'error', message })));
  }
  if (error && (isLive || !isNewerThanRun)) found.push(error);

  const all = usePatience(draft.text, found.length > 0) ? [] : found;
  return {
    all,
    isUnfilled: !isGiven && field !== undefined && isRequired(field),
    lack: isGiven ? undefined : problems[0],
    isHalfWritten: !!jsonFault && all.length > 0,
    isNewerThanRun,
  };
}

/** The underlines of the faults that lie in a text: the field's own, or that of one of its pairs. */
export function marksOf(faults: readonly Fault[], text: string, isTemplate: boolean): readonly Mark[] {
  return placeFaults(faults, text, isTemplate).map(({ fault: { key, field = null, fix }, ...mark }) => ({
    ...mark,
    fix: fix && key !== undefined ? { title: fix.title, apply: () => mend({ key, field }, fix) } : undefined,
  }));
}

function faultOfMishap({ message, item, line, column, isForeseen, isCaught }: Mishap): Fault {
  const place = item?.length ? ` at index ${item.join(', ')}` : '';
  const where = { failure: message, line, column };
  if (isCaught) {
    const caught = isForeseen ? 'would catch' : 'caught';
    return { severity: 'warning', message: `A Try card ${caught} a failure here${place}: ${message}`, ...where };
  }
  return isForeseen
    ? { severity: 'warning', message: `A run would fail here${place}: ${message}`, ...where }
    : { severity: 'error', message: `The last run failed here${place}: ${message}`, ...where };
}

/** Text is faulty halfway through most words, so a new fault waits for a pause in the typing. */
function usePatience(text: string, isFaulty: boolean): boolean {
  const [settled, setSettled] = useState({ text, isFaulty });
  const isSettled = settled.text === text && settled.isFaulty === isFaulty;
  useEffect(() => {
    if (isSettled) return undefined;
    const timer = setTimeout(() => setSettled({ text, isFaulty }), isFaulty ? PAUSE_MS : 0);
    return () => clearTimeout(timer);
  }, [text, isFaulty, isSettled]);
  return settled.text !== text && !settled.isFaulty;
}

function useChangedSinceRun({ key, card }: PlacedCard, name: string): boolean {
  const ranCard = useRun(({ ranFlow }) => ranFlow && findPlaced(ranFlow, key)?.card);
  return !ranCard || !sameContent(getKey(ranCard.inputs, name), getKey(card.inputs, name));
}
