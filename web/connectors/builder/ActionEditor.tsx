// One action: what it does, what it takes and what it gives.
import { Tabs } from 'radix-ui';
import { type ReactElement, useMemo, useState } from 'react';
import { Only } from '../../accounts/Only.tsx';
import { Segmented } from '../../ui/Segmented.tsx';
import { ACTION_SCRIPT, METADATA_SCRIPT } from '../starters.ts';
import { ActionBody } from './ActionBody.tsx';
import { ActionMenu } from './ActionMenu.tsx';
import { ActionSide } from './ActionSide.tsx';
import { type ActionDraft, settle, withChange } from './action-draft.ts';
import type { Place } from './Outline.tsx';
import { ProseBox } from './ProseBox.tsx';
import { MainPane, Preview } from './panes.tsx';
import { formOf } from './schema-form.ts';
import { TestPane } from './TestPane.tsx';
import type { TypeDraft } from './use-type-draft.ts';

const TABS = [
  { tab: 'cards', title: 'Steps' },
  { tab: 'input', title: 'Input' },
  { tab: 'output', title: 'Output' },
] as const;

const KINDS = ['Action', 'Metadata'] as const;

interface ActionEditorProps {
  readonly draft: TypeDraft;
  readonly open: ActionDraft;
  readonly onPlace: (place: Place) => void;
}

export function ActionEditor({ draft, open, onPlace }: ActionEditorProps): ReactElement {
  const { action, faults } = settle(open);
  const [tab, setTab] = useState<(typeof TABS)[number]['tab']>('cards');
  const previewed = useMemo(() => (tab === 'cards' ? undefined : formOf(action, tab, {})), [action, tab]);
  const change = (next: ActionDraft): void =>
    draft.changeActions((all) => all.map((each) => (each.id === open.id ? next : each)));

  function setKind(kind: (typeof KINDS)[number]): void {
    const [from, to] = kind === 'Metadata' ? [ACTION_SCRIPT, METADATA_SCRIPT] : [METADATA_SCRIPT, ACTION_SCRIPT];
    const { script } = open.action;
    change(
      withChange(open, { kind: kind === 'Metadata' ? 'metadata' : undefined, script: script === from ? to : script }),
    );
  }

  return (
    <>
      <MainPane>
        <header className="flex h-12 shrink-0 items-center gap-2 border-b border-line pr-3 pl-5">
          <h2 className="flex-1 truncate text-[15px] font-semibold">{action.name}</h2>
          <Only to="admin">
            <span title="A metadata action is no card. It lists the dynamic fields of other actions." className="flex">
              <Segmented
                label="Kind"
                choices={KINDS}
                value={action.kind === 'metadata' ? 'Metadata' : 'Action'}
                onChange={setKind}
              />
            </span>
            <ActionMenu draft={draft} open={open} onPlace={onPlace} onChange={change} />
          </Only>
        </header>
        <div className="px-5 pt-3">
          <ProseBox
            label="Description of the action"
            placeholder="What it does, as the palette will say it"
            readOnly={draft.readOnly}
            value={action.description}
            onChange={(description) => change(withChange(open, { description }))}
          />
        </div>
        <Tabs.Root
          value={tab}
          onValueChange={(picked) => setTab(TABS.find((each) => each.tab === picked)?.tab ?? tab)}
          className="flex min-h-0 flex-1 flex-col"
        >
          <Tabs.List className="flex h-10 shrink-0 border-b border-line px-2.5">
            {TABS.map((each) => (
              <Tabs.Trigger
                key={each.tab}
                value={each.tab}
                className="-mb-px flex items-center gap-1.5 border-b-2 border-transparent px-2.5 font-medium text-muted -outline-offset-2! hover:text-ink aria-selected:border-accent aria-selected:text-ink"
              >
                {each.title}
                {faults[each.tab] && <span title="Has an error" className="size-1.5 rounded-full bg-bad" />}
              </Tabs.Trigger>
            ))}
          </Tabs.List>
          <Tabs.Content key={tab} value={tab} className="flex min-h-0 flex-1 flex-col outline-none">
            {tab === 'cards' ? (
              <ActionBody head={draft.head} readOnly={draft.readOnly} open={open} onChange={change} />
            ) : (
              <ActionSide side={tab} readOnly={draft.readOnly} actions={draft.actions} open={open} onChange={change} />
            )}
          </Tabs.Content>
        </Tabs.Root>
      </MainPane>
      <TestPane draft={draft} action={action} isHidden={previewed !== undefined} />
      {previewed && <Preview key={tab} parameters={previewed} />}
    </>
  );
}
