// The kind of the draft's trigger, and its settings.
import { type ReactElement, useRef } from 'react';
import type { Publication } from '#shared/api/triggers.ts';
import { setTrigger } from '#shared/flow/edits/trigger.ts';
import { isObject, type ValueObject } from '#shared/values/value.ts';
import { Editable } from '../designer/inspector/controls/Editable.tsx';
import type { Autosave } from '../designer/state/autosave.ts';
import { editFile, useDesigner } from '../designer/state/designer-store.ts';
import { Note } from '../ui/Note.tsx';
import { Segmented } from '../ui/Segmented.tsx';
import { faultOfTrigger } from './fault.ts';
import { partOf } from './publication.ts';
import { Row } from './Row.tsx';
import { SampleRow } from './SampleRow.tsx';
import { ScheduleFields } from './ScheduleFields.tsx';
import { WebhookFields } from './WebhookFields.tsx';

interface TriggerFormProps {
  readonly autosave: Autosave;
  readonly publication: Publication;
}

const KINDS = ['None', 'Webhook', 'Schedule'] as const;
type Kind = (typeof KINDS)[number];

export function TriggerForm({ autosave, publication }: TriggerFormProps): ReactElement {
  const flow = useDesigner((state) => state.flow);
  const kind = KINDS.find((each) => each.toLowerCase() === partOf(flow, 'type')) ?? 'None';
  const fault = faultOfTrigger(flow);
  // A look at another kind loses nothing.
  const putAside = useRef(new Map<Kind, ValueObject>());

  function choose(next: Kind): void {
    if (isObject(flow.trigger) && kind !== 'None') putAside.current.set(kind, flow.trigger);
    editFile((before) => setTrigger(before, putAside.current.get(next) ?? newTrigger(next, flow.name)));
  }

  return (
    <Editable className="grid grid-cols-[7rem_minmax(0,1fr)] items-baseline gap-x-3 gap-y-3.5">
      <Row label="Trigger">
        <Segmented label="Trigger" choices={KINDS} value={kind} onChange={choose} />
        {kind === 'None' && (
          <Note tone={fault ? 'error' : 'quiet'}>
            {fault?.message ?? 'Only other published flows can then start it.'}
          </Note>
        )}
      </Row>
      {kind === 'Webhook' && <WebhookFields flow={flow} autosave={autosave} publication={publication} />}
      {kind === 'Schedule' && <ScheduleFields flow={flow} />}
      {kind !== 'None' && <SampleRow key={kind} flow={flow} />}
    </Editable>
  );
}

function newTrigger(kind: Kind, name: string): ValueObject | undefined {
  if (kind === 'Webhook') {
    const path =
      name
        .toLowerCase()
        .match(/[\p{L}\p{N}]+/gu)
        ?.join('-') ?? 'hook';
    return { type: 'webhook', path, respond: 'result' };
  }
  if (kind === 'None') return undefined;
  const { timeZone: timezone } = Intl.DateTimeFormat().resolvedOptions();
  return { type: 'schedule', cron: '0 9 * * *', timezone, sample: { time: new Date().toISOString(), missed: false } };
}
