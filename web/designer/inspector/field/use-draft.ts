// Keeps a field's text as it was typed, for as long as the flow holds what that text means.
import { useState } from 'react';
import { fieldOf } from '#shared/cards/catalogue.ts';
import { removeInput, setInput } from '#shared/flow/edits/inputs.ts';
import { writeInput } from '#shared/flow/input.ts';
import type { PlacedCard } from '#shared/flow/outline.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { getKey, type Value } from '#shared/values/value.ts';
import { edit } from '../../state/designer-store.ts';
import { type Draft, draftOf, inputOfDraft, withText } from './draft.ts';
import { switchForm } from './switch-form.ts';

export interface DraftControl {
  readonly draft: Draft;
  /** Keystrokes, which undo together. */
  type(text: string): void;
  change(draft: Draft): void;
  /** Between Value and Script. Switching straight back restores the text. */
  switchForm(): void;
}

interface Typed {
  readonly draft: Draft;
  readonly written: Value | undefined;
  readonly switchedFrom?: Draft;
}

export function useDraft(placed: PlacedCard, name: string): DraftControl {
  const field = fieldOf(placed.definition, name);
  const raw = getKey(placed.card.inputs, name);
  const [typed, setTyped] = useState<Typed>();
  const current = typed && stringifyJson(typed.written) === stringifyJson(raw) ? typed : undefined;
  const draft = current?.draft ?? draftOf(raw, field);

  function write(next: Draft, { group, switchedFrom }: { group?: string; switchedFrom?: Draft } = {}): void {
    const input = inputOfDraft(next, field);
    const written = input && writeInput(input);
    setTyped({ draft: next, written, switchedFrom });
    if (stringifyJson(written) === stringifyJson(raw)) return;
    edit((flow) => (input ? setInput(flow, placed.key, name, input) : removeInput(flow, placed.key, name)), { group });
  }

  return {
    draft,
    type: (text) => write(withText(draft, text), { group: `input ${placed.key} ${name}` }),
    change: (next) => write(next),
    switchForm: () => write(current?.switchedFrom ?? switchForm(draft, field), { switchedFrom: draft }),
  };
}
