// What stands under a field: its faults, its value, how its text was read, and its help.

import { Fragment, type ReactElement } from 'react';
import { shapeOfScope } from '#shared/check/analysis.ts';
import { viewpointOf } from '#shared/flow/edits/bindings.ts';
import { inputAt } from '#shared/flow/edits/parts.ts';
import { lonePath } from '#shared/script/lone-path.ts';
import { shapeAt } from '#shared/types/shape-steps.ts';
import { isObject } from '#shared/values/value.ts';
import { sampleLabel } from '../../../editor/shape-label.ts';
import { useRun } from '../../../runs/run-store.ts';
import { valueLabel } from '../../../ui/value-label.ts';
import { FixButton } from '../../FixButton.tsx';
import { Note, TextButton } from '../controls/Note.tsx';
import { Offers } from '../controls/Offers.tsx';
import { subjectOfPath } from '../data/assistants.ts';
import { PathOffers } from '../data/PathOffers.tsx';
import { withText } from './draft.ts';
import type { FieldModel } from './field-model.ts';
import { ReadingSelect } from './ReadingSelect.tsx';
import { looksLikeScript } from './switch-form.ts';
import type { Faults } from './use-faults.ts';

interface FieldNotesProps {
  readonly model: FieldModel;
  readonly faults: Faults;
  /** The value is typed as text, not picked or given in pairs. */
  readonly isTyped: boolean;
}

export function FieldNotes({ model, faults, isTyped }: FieldNotesProps): ReactElement {
  const { analysis, placed, name, field, draft, offers = [] } = model;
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
      {isTyped && (draft.text === '' || faults.all.length > 0) && (
        <PathOffers
          label={`Choices for ${name}`}
          subject={subjectOfPath(analysis, placed, name)}
          onPick={(path) => model.change(withText(draft, path))}
        />
      )}
      {isTyped && draft.text === '' && (
        <Offers label={`Choices for ${name}`} offers={offers} onPick={(text) => model.change(withText(draft, text))} />
      )}
      {(field?.help || faults.isUnfilled) && (
        <Note>
          {faults.isUnfilled && <span className="font-medium text-bad">Required. </span>}
          {field?.help}
        </Note>
      )}
      {faults.lack && <FixButton problem={faults.lack} className="max-w-full" />}
    </>
  );
}

export function FaultNotes({ faults }: { readonly faults: Pick<Faults, 'all'> }): ReactElement[] {
  const byMessage = new Map(faults.all.map((fault) => [fault.message, fault]));
  return [...byMessage.values()].map(({ message, severity, key, field = null, fix }) => (
    <Fragment key={message}>
      <Note tone={severity}>{message}</Note>
      {key !== undefined && <FixButton problem={{ key, field, fix }} className="ml-4.75 max-w-[calc(100%-1.25rem)]" />}
    </Fragment>
  ));
}

/** What the field came to in the last run; for a lone reference, what it finds now. A constant needs no telling. */
function useValueLabel(model: FieldModel, faults: Faults): string | undefined {
  const { placed, name, input, isUnderHeader, field, analysis, draft } = model;
  const ran = useRun(({ run }) => run?.cards.get(placed.key));
  // A card's own script reaches it as source, so it is a constant too.
  if (field?.kind === 'script' || (draft.form === 'value' && !draft.text.includes('{{'))) return undefined;
  const written = inputAt(placed, isUnderHeader ? [input, name] : [name]);
  const path = written && lonePath(written);
  const found = path && sampleLabel(shapeAt(shapeOfScope(analysis, viewpointOf(placed, input)), path));
  if (found !== undefined) return found;
  if (isUnderHeader || faults.isNewerThanRun || !isObject(ran?.inputs?.value) || !Object.hasOwn(ran.inputs.value, name))
    return undefined;
  return valueLabel(ran.inputs, [name]) + (ran.item.length > 0 ? ` (index ${ran.item.join(', ')})` : '');
}
