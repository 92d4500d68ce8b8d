// What the inspector shows when nothing is selected: the flow's own settings.
import { ChevronRight, Workflow } from 'lucide-react';
import type { ReactElement } from 'react';
import type { SchemaKey } from '#shared/flow/edits/schema.ts';
import { setDescription, setTimeLimit } from '#shared/flow/edits/settings.ts';
import { DEFAULT_TIMEOUT_SECONDS } from '#shared/runtime/limits.ts';
import { type HeaderSchema, isHeader } from '#shared/types/header-schema.ts';
import { counted } from '#shared/values/text.ts';
import { IconTile } from '../../ui/CardIcon.tsx';
import { edit, select, useDesigner } from '../state/designer-store.ts';
import { CommitBox } from './controls/CommitBox.tsx';
import { Editable } from './controls/Editable.tsx';
import { Note } from './controls/Note.tsx';
import { PanelHeader } from './controls/PanelHeader.tsx';
import { Section } from './controls/Section.tsx';
import { SIDES } from './schema/sides.ts';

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
      <Section title="Header schemas">
        <div className="space-y-2">
          <SchemaLink side="input" schema={flow.input} />
          <SchemaLink side="output" schema={flow.output} />
        </div>
      </Section>
    </>
  );
}

function SchemaLink({ side, schema }: { readonly side: SchemaKey; readonly schema?: HeaderSchema }): ReactElement {
  const { icon, title } = SIDES[side];
  const fields = schema?.attributes.flatMap((each) => (isHeader(each) ? (each.attributes ?? []) : [each]));
  return (
    <button
      type="button"
      onClick={() => select({ kind: side })}
      className="flex w-full items-center gap-2.5 rounded-lg border border-line px-3 py-2 text-left hover:border-line-strong hover:bg-canvas"
    >
      <IconTile icon={icon} />
      <span className="flex-1 font-medium">{title}</span>
      <span className="text-xs text-muted">{fields ? counted(fields.length, 'field') : 'any JSON'}</span>
      <ChevronRight size={14} className="text-muted" aria-hidden />
    </button>
  );
}
