// The builder of a connector type: its outline, the part that is being edited, and a pane to preview or test it.

import { Copy, Download, Plug } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { toast } from 'sonner';
import { navigate } from 'wouter/use-browser-location';
import type { TypeRecord } from '#shared/api/connectors.ts';
import { messageOf } from '#shared/runtime/errors.ts';
import { Only } from '../../accounts/Only.tsx';
import { getType } from '../../api/connectors.ts';
import { withChord } from '../../commands/Chord.tsx';
import { ANYWHERE, type Command, useCommand } from '../../commands/commands.ts';
import { Banner } from '../../ui/Banner.tsx';
import { Button } from '../../ui/Button.tsx';
import { useAskBeforeLeaving } from '../../ui/unsaved.tsx';
import { newConnectorPath } from '../addresses.ts';
import { CopyTypeDialog } from '../CopyTypeDialog.tsx';
import { exportType } from '../export-type.ts';
import { Loader, Screen } from '../Screen.tsx';
import { ActionEditor } from './ActionEditor.tsx';
import { Outline, type Place } from './Outline.tsx';
import { SignInEditor, TypeSettings } from './TypeEditors.tsx';
import { isConflict, useTypeDraft } from './use-type-draft.ts';

const SAVE: Omit<Command, 'run'> = {
  title: 'Save the type',
  group: 'Builder',
  needs: 'admin',
  keys: ['Mod+S'],
  heardIn: ANYWHERE,
};

interface BuilderPageProps {
  readonly name: string;
  /** The one to open first. */
  readonly action: string | null;
}

export function BuilderPage({ name, action }: BuilderPageProps): ReactElement {
  return (
    <Loader title={name} what="connector type" load={() => getType(name)}>
      {(record, reload) => <Builder record={record} action={action} onReload={reload} />}
    </Loader>
  );
}

interface BuilderProps extends Pick<BuilderPageProps, 'action'> {
  readonly record: TypeRecord;
  readonly onReload: () => void;
}

function Builder({ record, action, onReload }: BuilderProps): ReactElement {
  const draft = useTypeDraft(record);
  const { head, actions, isBuiltIn, hasChanges, isSaving, trouble } = draft;
  const [place, setPlace] = useState<Place>(() => actions.find((each) => each.action.name === action)?.id ?? 'form');
  const [isCopying, setCopying] = useState(false);
  const open = actions.find(({ id }) => id === place);
  useAskBeforeLeaving(hasChanges);
  useCommand(SAVE, () => draft.save());

  function exportDraft(): void {
    try {
      exportType(draft.whole());
    } catch (error) {
      toast.error(messageOf(error));
    }
  }

  const tools = (
    <>
      <Only to="admin">
        <Button variant="quiet" icon={Plug} onClick={() => navigate(newConnectorPath(head.name))}>
          New connector
        </Button>
      </Only>
      {isBuiltIn ? (
        <Only to="admin">
          <Button variant="primary" icon={Copy} onClick={() => setCopying(true)}>
            Make a copy
          </Button>
        </Only>
      ) : (
        <>
          <Button variant="quiet" icon={Download} onClick={exportDraft}>
            Export
          </Button>
          <Only to="admin">
            <Button
              variant="primary"
              title={withChord('Save', 'Mod+S')}
              disabled={!hasChanges || isSaving}
              onClick={draft.save}
            >
              Save
            </Button>
          </Only>
        </>
      )}
    </>
  );
  const waysOut = (
    <>
      <Button small onClick={onReload}>
        Discard my changes
      </Button>
      <Button small onClick={() => setCopying(true)}>
        Save mine as a copy
      </Button>
      <Button small onClick={draft.overwrite}>
        Keep my version
      </Button>
    </>
  );
  const status = hasChanges ? 'Unsaved changes' : 'Saved';

  return (
    <Screen title={head.name} status={draft.readOnly ? undefined : status} tools={tools}>
      {isBuiltIn && (
        <Only to="admin">
          <Banner tone="info">This type is built in. To change it or give it actions, make a copy.</Banner>
        </Only>
      )}
      {trouble && (
        <Banner tone={isConflict(trouble) ? 'warn' : 'bad'} actions={isConflict(trouble) && waysOut}>
          Your changes are not saved. {trouble.message}
        </Banner>
      )}
      <div className="flex min-h-0 flex-1 overflow-x-auto bg-surface">
        <Outline draft={draft} place={place} onPlace={setPlace} />
        {open && <ActionEditor key={open.id} draft={draft} open={open} onPlace={setPlace} />}
        {!open && (place === 'sign-in' ? <SignInEditor draft={draft} /> : <TypeSettings draft={draft} />)}
      </div>
      {isCopying && (
        <CopyTypeDialog name={head.name} original={async () => draft.whole()} onClose={() => setCopying(false)} />
      )}
    </Screen>
  );
}
