// What stands under a field: its faults, its value, how its text was read, and its help.

import type { ReactElement } from 'react';
import { shapeOfScope } from '#shared/check/analysis.ts';
import { viewpointOf } from '#shared/flow/edits/bindings.ts';
import { inputOf } from '#shared/flow/references.ts';
import { lonePath } from '#shared/script/completion/lone-path.ts';
import { shapeAt } from '#shared/types/shape-steps.ts';
import { formatPath } from '#shared/values/path.ts';
import { isObject } from '#shared/values/value.ts';
import { sampleLabel } from '../../../editor/shape-label.ts';
import { useRun } from '../../../runs/run-store.ts';
import { valueLabel } from '../../../ui/value-label.ts';
import { Note, TextButton } from '../controls/Note.tsx';
import { subjectOfPath } from '../data/completers.ts';
import { withText } from './draft.ts';
import type { FieldModel } from './field-model.ts';
import { ReadingSelect } from './ReadingSelect.tsx';
import { looksLikeScript } from './switch-form.ts';
import type { Faults } from './use-faults.ts';

const MOST_OFFERED = 12;

interface FieldNotesProps {
  readonly model: FieldModel;
  readonly faults: Faults;
  /** The value is typed as text, not picked or given in pairs. */
  readonly isTyped: boolean;
}

export function FieldNotes({ model, faults, isTyped }: FieldNotesProps): ReactElement {
  const { field, draft } = model;
  const value = useValueLabel(model, faults);
  return (
    <>
      <div className="flex items-center gap-2 empty:hidden">
        {value !== undefined && (
          <output aria-label={`Value of ${model.name}`} className="truncate font-mono text-xs text-ink-soft">
            = {value}
          </output>
        )}
        {isTyped && <ReadingSelect model={model} />}
      </div>
      <FaultNotes faults={faults} />
      {faults.isHalfWritten && (
        <Note>
          <TextButton onClick={() => model.change({ ...draft, reading: 'text' })}>Use it as text</TextButton>
        </Note>
      )}
      {isTyped && looksLikeScript(draft.text) && (
        <Note tone="warning">
          This is taken as it is written. <TextButton onClick={model.switchForm}>Run it as a script</TextButton>
        </Note>
      )}
      {isTyped && draft.text === '' && <PathOffers model={model} />}
      {field && (
        <Note>
          {faults.isUnfilled && <span className="font-medium text-warn">Required. </span>}
          {field.help}
        </Note>
      )}
    </>
  );
}

export function FaultNotes({ faults }: { readonly faults: Pick<Faults, 'all'> }): ReactElement[] {
  const byMessage = new Map(faults.all.map(({ message, severity }) => [message, severity]));
  return [...byMessage].map(([message, severity]) => (
    <Note key={message} tone={severity}>
      {message}
    </Note>
  ));
}

/** What the field came to in the last run; for a lone reference, what it finds now. A constant needs no telling. */
function useValueLabel({ placed, name, field, analysis, draft }: FieldModel, faults: Faults): string | undefined {
  const ran = useRun(({ run }) => run?.cards.get(placed.key));
  // A card's own script reaches it as source, so it is a constant too.
  if (field?.kind === 'script' || (draft.form === 'value' && !draft.text.includes('{{'))) return undefined;
  const path = lonePath(inputOf(placed, name));
  const found = path && sampleLabel(shapeAt(shapeOfScope(analysis, viewpointOf(placed, name)), path));
  if (found !== undefined) return found;
  if (faults.isNewerThanRun || !isObject(ran?.inputs?.value) || !Object.hasOwn(ran.inputs.value, name))
    return undefined;
  return valueLabel(ran.inputs, [name]) + (ran.item.length > 0 ? ` (index ${ran.item.join(', ')})` : '');
}

/** The fields that an empty `path` input could name. */
function PathOffers({ model }: { readonly model: FieldModel }): ReactElement | null {
  const { analysis, placed, name, draft, change } = model;
  const names = [...(subjectOfPath(analysis, placed, name)?.fields.keys() ?? [])].slice(0, MOST_OFFERED);
  if (names.length === 0) return null;
  return (
    <ul aria-label={`Choices for ${name}`} className="flex flex-wrap gap-1 py-0.5">
      {names.map((step) => (
        <li key={step} className="max-w-full">
          <button
            type="button"
            onClick={() => change(withText(draft, formatPath([step])))}
            className="block max-w-full truncate rounded border border-line px-1.5 py-px font-mono text-2xs text-ink-soft enabled:hover:border-accent-line enabled:hover:bg-accent-soft"
          >
            {step}
          </button>
        </li>
      ))}
    </ul>
  );
}
