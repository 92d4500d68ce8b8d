import {
  Braces,
  Download,
  History,
  PanelBottomClose,
  PanelBottomOpen,
  PanelLeftClose,
  PanelLeftOpen,
  Play,
  Redo2,
  Square,
  Undo2,
} from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { useMay } from '../accounts/identity.ts';
import { Only } from '../accounts/Only.tsx';
import { flowPath } from '../api/flows.ts';
import { withChord } from '../commands/Chord.tsx';
import { ANYWHERE, type Command, useCommands } from '../commands/commands.ts';
import { downloadExport, renameFlow } from '../flows/flow-actions.ts';
import { RenameDialog } from '../flows/RenameDialog.tsx';
import { cancel, testRun } from '../runs/run-control.ts';
import { useRun } from '../runs/run-store.ts';
import { isUnderWay } from '../runs/run-view.ts';
import { PublishButton } from '../triggers/PublishButton.tsx';
import { Button, IconButton } from '../ui/Button.tsx';
import { downloadJson } from '../ui/download.ts';
import { TopBar } from '../ui/TopBar.tsx';
import { TidyButton } from './canvas/TidyButton.tsx';
import { toggleJson, togglePalettePane, toggleRunPanel, usePanes } from './panes.ts';
import { VersionsDialog } from './saving/VersionsDialog.tsx';
import { type Autosave, useSaveStates } from './state/autosave.ts';
import { redo, undo, useDesigner } from './state/designer-store.ts';
import type { OpenedFlow } from './state/open-flows.ts';
import { backToDraft } from './state/past-version.ts';

type Dialog = 'rename' | 'versions';

export function Toolbar({ opened: { record, autosave } }: { readonly opened: OpenedFlow }): ReactElement {
  const { name } = record.flow;
  const [dialog, setDialog] = useState<Dialog>();
  const close = (): void => setDialog(undefined);
  useCommands(useMemo(() => flowCommands(autosave, setDialog), [autosave]));
  const isEditor = useMay('editor');
  const canUndo = useDesigner(({ past }) => past.length > 0);
  const canRedo = useDesigner(({ future }) => future.length > 0);

  async function rename(newName: string): Promise<void> {
    await autosave.saveOrThrow();
    await renameFlow(name, newName);
    navigate(flowPath(newName), { replace: true });
  }

  return (
    <TopBar>
      <span className="text-line-strong" aria-hidden>
        /
      </span>
      <h1 className="flex min-w-0">
        <button
          type="button"
          title={isEditor ? 'Rename' : undefined}
          disabled={!isEditor}
          className="truncate rounded-md px-2 py-1.5 font-semibold enabled:hover:bg-sunken"
          onClick={() => setDialog('rename')}
        >
          {name}
        </button>
      </h1>
      <Only to="editor">
        <SaveStatus />
      </Only>
      <div className="ml-auto flex items-center gap-1">
        <Only to="editor">
          <IconButton icon={Undo2} label="Undo" title={withChord('Undo', 'Mod+Z')} disabled={!canUndo} onClick={undo} />
          <IconButton
            icon={Redo2}
            label="Redo"
            title={withChord('Redo', 'Mod+Shift+Z')}
            disabled={!canRedo}
            onClick={redo}
          />
          <TidyButton />
        </Only>
        <Button
          variant="quiet"
          icon={History}
          title="Versions"
          className="max-2xl:px-2"
          onClick={() => setDialog('versions')}
        >
          <span className="max-2xl:sr-only">Versions</span>
        </Button>
        <Button
          variant="quiet"
          icon={Download}
          title="Export"
          className="max-2xl:px-2"
          onClick={() => exportDraft(autosave)}
        >
          <span className="max-2xl:sr-only">Export</span>
        </Button>
        <PaneButtons />
      </div>
      <PublishButton autosave={autosave} />
      <Only to="editor">
        <RunButton />
      </Only>
      {dialog === 'rename' && <RenameDialog name={name} onName={rename} onClose={close} />}
      {dialog === 'versions' && <VersionsDialog autosave={autosave} onClose={close} />}
    </TopBar>
  );
}

function flowCommands(autosave: Autosave, open: (dialog: Dialog) => void): readonly Command[] {
  const group = 'Flow';
  return [
    { title: 'Save now', group, needs: 'editor', keys: ['Mod+S'], heardIn: ANYWHERE, run: () => autosave.flush() },
    { title: 'Show earlier versions', group, run: () => open('versions') },
    { title: 'Back to the draft', group, isAvailable: () => useDesigner.getState().isPast, run: backToDraft },
    { title: 'Rename the flow', group, needs: 'editor', run: () => open('rename') },
    { title: 'Export the flow', group, run: () => exportDraft(autosave) },
  ];
}

/** From the page where the server lacks some of it, since a file is then the way to rescue it. */
async function exportDraft(autosave: Autosave): Promise<void> {
  await autosave.flush();
  if (autosave.isSaved) downloadExport(autosave.name);
  else downloadJson(autosave.record.flow, autosave.name);
}

function PaneButtons(): ReactElement {
  const { json, hasPalette, hasRunPanel } = usePanes();
  return (
    <div className="flex items-center gap-0.5 border-l border-line pl-1">
      <Button
        variant="quiet"
        icon={Braces}
        title={withChord('The flow as JSON', 'Mod+E')}
        aria-pressed={json !== 'closed'}
        className="aria-pressed:bg-accent-soft aria-pressed:text-accent"
        onClick={toggleJson}
      >
        JSON
      </Button>
      <IconButton
        icon={hasPalette ? PanelLeftClose : PanelLeftOpen}
        label={hasPalette ? 'Hide the palette' : 'Show the palette'}
        onClick={togglePalettePane}
      />
      <IconButton
        icon={hasRunPanel ? PanelBottomClose : PanelBottomOpen}
        label={hasRunPanel ? 'Fold the run panel' : 'Unfold the run panel'}
        onClick={toggleRunPanel}
      />
    </div>
  );
}

function SaveStatus(): ReactElement {
  const word = useSaveStates(({ flow, input, isGone }) => {
    if (isGone) return 'not saved';
    const kinds = [flow.kind, input.kind];
    if (kinds.every((kind) => kind === 'saved')) return 'saved';
    return kinds.every((kind) => kind === 'saved' || kind === 'saving') ? 'saving…' : 'not saved';
  });
  return (
    <output
      aria-label="Save status"
      className={`whitespace-nowrap ${word === 'not saved' ? 'text-bad' : 'text-muted'}`}
    >
      Draft · {word}
    </output>
  );
}

function RunButton(): ReactElement {
  const isRunning = useRun(({ run }) => isUnderWay(run));
  const isStarting = useRun((state) => state.isStarting);
  return isRunning ? (
    <Button icon={Square} className="w-27" onClick={cancel}>
      Cancel
    </Button>
  ) : (
    <Button
      icon={Play}
      variant="primary"
      className="w-27"
      title={withChord('Test run', 'Mod+Enter')}
      disabled={isStarting}
      onClick={testRun}
    >
      Test run
    </Button>
  );
}
