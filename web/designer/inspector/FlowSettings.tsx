// What the inspector shows when nothing is selected: the flow's own settings.

import { Workflow } from 'lucide-react';
import type { ReactElement } from 'react';
import { setDescription, setTimeLimit } from '#shared/flow/edits/settings.ts';
import { DEFAULT_TIMEOUT_SECONDS } from '#shared/runtime/limits.ts';
import { TriggerLink } from '../../triggers/TriggerLink.tsx';
import { IconTile } from '../../ui/CardIcon.tsx';
import { CommitBox } from '../../ui/CommitBox.tsx';
import { Note } from '../../ui/Note.tsx';
import { HelperList } from '../helper-flows/HelperList.tsx';
import { edit, useDesigner } from '../state/designer-store.ts';
import { Editable } from './controls/Editable.tsx';
import { PanelHeader } from './controls/PanelHeader.tsx';
import { Section } from './controls/Section.tsx';
import { SchemaLinks } from './schema/SchemaLinks.tsx';

export function FlowSettings(): ReactElement {
  const flow = useDesigner((state) => state.flow);

  function describe(text: string): void {
    edit((before) => setDescription(before, text), { group: 'description' });
  }

  function limit(text: string): boolean {
    return edit((before) => setTimeLimit(before, text === '' ? undefined : Number(text)));
  }

  return (
    <>
      <PanelHeader icon={<IconTile icon={Workflow} colour="var(--color-accent)" size={26} />} title={flow.name}>
        Select a card to edit it. These settings are for the whole flow.
      </PanelHeader>
      <Section title="Settings">
        <Editable className="space-y-3">
          <label className="block space-y-1">
            <span className="block font-medium">Description</span>
            <textarea
              value={flow.description ?? ''}
              placeholder="What this flow is for"
              onChange={(event) => describe(event.target.value)}
              className="text-box block h-auto! min-h-16 w-full resize-none py-1.5 field-sizing-content disabled:bg-canvas"
            />
          </label>
          <div className="space-y-1">
            <p className="font-medium">Time limit</p>
            <div className="flex items-center gap-2 text-muted">
              <CommitBox
                label="Time limit in seconds"
                inputMode="decimal"
                placeholder={String(DEFAULT_TIMEOUT_SECONDS)}
                value={String(flow.timeoutSeconds ?? '')}
                onCommit={limit}
                className="text-box w-24 text-ink disabled:bg-canvas"
              />
              seconds
            </div>
            <Note>A run that takes longer is stopped.</Note>
          </div>
        </Editable>
      </Section>
      <TriggerLink />
      <SchemaLinks />
      <HelperList />
    </>
  );
}
