// What stands under a field: its faults, its value, how its text was read, and its help.

import { Fragment, type ReactElement } from 'react';
import { FieldValue } from '../../../live/FieldValue.tsx';
import { Note, TextButton } from '../../../ui/Note.tsx';
import { FixButton } from '../../FixButton.tsx';
import { Offers } from '../controls/Offers.tsx';
import { subjectOfPath } from '../data/assistants.ts';
import { PathOffers } from '../data/PathOffers.tsx';
import { withText } from './draft.ts';
import type { FieldModel } from './field-model.ts';
import type { Fault } from './marks.ts';
import { ReadingSelect } from './ReadingSelect.tsx';
import { looksLikeScript } from './switch-form.ts';
import type { Faults } from './use-faults.ts';
import { useFound } from './use-found.ts';

interface FieldNotesProps {
  readonly model: FieldModel;
  readonly faults: Faults;
  /** The value is typed as text, not picked or given in pairs. */
  readonly isTyped: boolean;
}

export function FieldNotes({ model, faults, isTyped }: FieldNotesProps): ReactElement {
  const { analysis, placed, name, field, draft, offers = [] } = model;
  const found = useFound(model, faults);
  return (
    <>
      <div className="flex items-start gap-2 empty:hidden">
        {found && <FieldValue name={name} found={found} />}
        {isTyped && <ReadingSelect model={model} />}
      </div>
      <FaultNotes faults={faults.all} />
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

export function FaultNotes({ faults }: { readonly faults: readonly Fault[] }): ReactElement[] {
  const byMessage = new Map(faults.map((fault) => [fault.message, fault]));
  return [...byMessage.values()].map(({ message, severity, key, field = null, fix }) => (
    <Fragment key={message}>
      <Note tone={severity}>{message}</Note>
      {key !== undefined && <FixButton problem={{ key, field, fix }} className="ml-4.75 max-w-[calc(100%-1.25rem)]" />}
    </Fragment>
  ));
}
