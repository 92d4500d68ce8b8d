// Keeps a field's text as it was typed, for as long as the flow holds what that text means.
import { useState } from 'react';
import type { Field } from '#shared/cards/definition.ts';
import { removeInput, setInput } from '#shared/flow/edits/inputs.ts';
import { withoutLostFields } from '#shared/flow/edits/lost-fields.ts';
import { partsOf, setPart } from '#shared/flow/edits/parts.ts';
import type { Flow } from '#shared/flow/flow.ts';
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
  /** From a control that gives a value and no text. `undefined` leaves the input out. */
  enter(value: Value | undefined): void;
  change(draft: Draft): void;
  /** Between Value and Script. Switching straight back restores the text. */
  switchForm(): void;
}

interface Typed {
  readonly draft: Draft;
  readonly written: Value | undefined;
  readonly switchedFrom?: Draft;
}

/** @param header The input that the field is a part of, if it is one. */
export function useDraft(placed: PlacedCard, name: string, field: Field | undefined, header?: string): DraftControl {
  const { key, card } = placed;
  const raw = getKey(header === undefined ? card.inputs : (partsOf(placed, header) ?? {}), name);
  const [typed, setTyped] = useState<Typed>();
  const current = typed && stringifyJson(typed.written) === stringifyJson(raw) ? typed : undefined;
  const draft = current?.draft ?? draftOf(raw, field);

  function write(next: Draft, { group, switchedFrom }: { group?: string; switchedFrom?: Draft } = {}): void {
    const input = inputOfDraft(next, field);
    // A part is a bare value, without a type or a script.
    const bare = input?.form === 'value' ? input.value : undefined;
    const written = header === undefined ? input && writeInput(input) : bare;
    setTyped({ draft: next, written, switchedFrom });
    if (stringifyJson(written) === stringifyJson(raw)) return;
    const change = (flow: Flow): Flow => {
      if (header !== undefined) return setPart(flow, key, header, name, bare);
      return withoutLostFields(flow, input ? setInput(flow, key, name, input) : removeInput(flow, key, name), key);
    };
    edit(change, { group });
  }

  const typing = { group: `input ${key} ${header} ${name}` };
  return {
    draft,
    type: (text) => write(withText(draft, text), typing),
    enter: (value) => write(draftOf(value === undefined ? value : writeInput({ form: 'value', value }), field), typing),
    change: (next) => write(next),
    switchForm: () => write(current?.switchedFrom ?? switchForm(draft, field), { switchedFrom: draft }),
  };
}
