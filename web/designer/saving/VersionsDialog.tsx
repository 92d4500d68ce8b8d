// The earlier versions of the open flow: how each differs from the draft, and the ways to open and restore it.

import { useMutation, useQuery } from '@tanstack/react-query';
import { History } from 'lucide-react';
import { RadioGroup } from 'radix-ui';
import { type ReactElement, useState } from 'react';
import type { VersionSummary } from '#shared/api/flows.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { counted } from '#shared/values/text.ts';
import { Only } from '../../accounts/Only.tsx';
import { getVersion, listVersions } from '../../api/flows.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog, DialogActions } from '../../ui/Dialog.tsx';
import { Note } from '../../ui/Note.tsx';
import { Notice, Pending } from '../../ui/Notice.tsx';
import { When } from '../../ui/When.tsx';
import type { Autosave } from '../state/autosave.ts';
import { loadDependencies } from '../state/dependencies.ts';
import { showEarlierDraft } from '../state/past-version.ts';
import { ChangeTable } from './ChangeTable.tsx';
import { changesBetween } from './changes.ts';
import { restoreVersion } from './restore.ts';

const REASONS: Readonly<Record<VersionSummary['reason'], string>> = {
  edit: '',
  conflict: 'replaced in a conflict',
  restore: 'before a restore',
  import: 'before an import',
  discarded: 'discarded changes',
};

interface VersionsDialogProps {
  readonly autosave: Autosave;
  readonly onClose: () => void;
}

export function VersionsDialog({ autosave, onClose }: VersionsDialogProps): ReactElement {
  const {
    data: versions,
    error,
    refetch,
  } = useQuery({
    queryKey: ['versions', autosave.name],
    queryFn: () => autosave.flush().then(() => listVersions(autosave.name)),
    gcTime: 0,
  });
  const [picked, setPicked] = useState<string>();
  const version = versions?.find(({ number }) => `${number}` === picked) ?? versions?.[0];
  return (
    <Dialog wide title="Versions" description="Earlier states of this flow, kept as you edit." onClose={onClose}>
      <div className="flex h-100 min-h-0 gap-4">
        {!versions && <Pending what="the versions" error={error} onRetry={refetch} />}
        {versions?.length === 0 && (
          <Notice icon={History} title="No earlier versions yet">
            The first is kept when you change the flow.
          </Notice>
        )}
        {version && (
          <>
            <RadioGroup.Root
              aria-label="Versions"
              value={`${version.number}`}
              onValueChange={setPicked}
              className="w-50 shrink-0 space-y-0.5 overflow-y-auto"
            >
              {versions?.map((each) => (
                <VersionRow key={each.number} version={each} />
              ))}
            </RadioGroup.Root>
            <Details key={version.number} autosave={autosave} version={version} onClose={onClose} />
          </>
        )}
      </div>
    </Dialog>
  );
}

function VersionRow({ version }: { readonly version: VersionSummary }): ReactElement {
  const { number, savedAt, cards, reason } = version;
  return (
    <RadioGroup.Item
      value={`${number}`}
      className="block w-full rounded-md px-2.5 py-1.5 text-left font-medium -outline-offset-2 hover:bg-sunken aria-checked:bg-accent-soft"
    >
      <When at={savedAt} />
      <span className="block text-xs font-normal text-muted">
        {[counted(cards, 'card'), REASONS[reason]].filter(Boolean).join(' · ')}
      </span>
    </RadioGroup.Item>
  );
}

function Details(props: VersionsDialogProps & { readonly version: VersionSummary }): ReactElement {
  const { autosave, version, onClose } = props;
  const {
    data: flow,
    error,
    refetch,
  } = useQuery({
    queryKey: ['versions', autosave.name, version.number],
    queryFn: () => getVersion(autosave.name, version.number),
    gcTime: 0,
    structuralSharing: false,
  });
  const choice = useMutation({ mutationFn: (act: () => Promise<void>) => act(), onSuccess: onClose });
  if (!flow) return <Pending what="the version" error={error} onRetry={refetch} />;

  const open = async (earlier: Flow): Promise<void> =>
    showEarlierDraft(earlier, await loadDependencies(earlier), version.savedAt);

  return (
    <div className="flex min-w-0 flex-1 flex-col gap-3">
      <ChangeTable left="This version" right="The draft" changes={[...changesBetween(flow, autosave.record.flow)]} />
      <div className="mt-auto">{choice.error && <Note tone="error">{choice.error.message}</Note>}</div>
      <DialogActions>
        <Button onClick={onClose}>Close</Button>
        <Button disabled={choice.isPending} onClick={() => choice.mutate(() => open(flow))}>
          Open
        </Button>
        <Only to="editor">
          <Button
            variant="primary"
            disabled={choice.isPending}
            onClick={() => choice.mutate(() => restoreVersion(autosave, flow))}
          >
            Restore
          </Button>
        </Only>
      </DialogActions>
    </div>
  );
}
