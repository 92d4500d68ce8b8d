import { useMutation, useQueryClient } from '@tanstack/react-query';
import { Upload } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { toast } from 'sonner';
import { navigate } from 'wouter/use-browser-location';
import { connectorPath } from '../api/connectors.ts';
import { importFile } from '../api/flows.ts';
import { ApiError } from '../api/request.ts';
import { ConfirmDialog } from '../ui/ConfirmDialog.tsx';
import { FileButton } from '../ui/FileButton.tsx';
import { importedIn } from './import-report.ts';

export function ImportButton(): ReactElement {
  const queryClient = useQueryClient();
  const [clash, setClash] = useState<{ readonly file: File; readonly message: string }>();

  async function bringIn(file: File, replace: boolean): Promise<void> {
    const reply = await importFile(file, replace);
    await queryClient.invalidateQueries();
    toast.success(importedIn(reply));
    for (const name of reply.withoutSecrets) {
      toast.warning(`The webhook of "${name}" needs its secret`, {
        description: 'Open the flow, and enter it under Publish.',
      });
    }
    for (const name of reply.withoutPasswords) {
      toast.warning(`The connector "${name}" needs its password`, {
        description: 'An export holds no passwords.',
        duration: Number.POSITIVE_INFINITY,
        closeButton: true,
        action: { label: 'Open', onClick: () => navigate(connectorPath(name)) },
      });
    }
  }

  const { mutate, isPending } = useMutation({
    mutationFn: (file: File) => bringIn(file, false),
    onError(error, file): void {
      if (error instanceof ApiError && error.status === 409) setClash({ file, message: error.message });
      else toast.error(`${file.name} was not imported`, { description: error.message, duration: 12_000 });
    },
  });

  return (
    <>
      <FileButton icon={Upload} accept=".json,application/json" disabled={isPending} onFile={mutate}>
        Import
      </FileButton>
      {clash && (
        <ConfirmDialog
          title="Replace what is stored?"
          description={`${clash.message} A flow's draft is kept among its earlier versions. The rest cannot be undone.`}
          action="Replace"
          onConfirm={() => bringIn(clash.file, true)}
          onClose={() => setClash(undefined)}
        />
      )}
    </>
  );
}
