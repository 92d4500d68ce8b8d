import { useMutation, useQueryClient } from '@tanstack/react-query';
import { Upload } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { toast } from 'sonner';
import { counted } from '#shared/values/text.ts';
import { importFile } from '../api/flows.ts';
import { ApiError } from '../api/request.ts';
import { FileButton } from '../ui/FileButton.tsx';
import { ConfirmDialog } from './ConfirmDialog.tsx';
import { FLOWS_QUERY } from './flow-actions.ts';

export function ImportButton(): ReactElement {
  const queryClient = useQueryClient();
  const [clash, setClash] = useState<{ readonly file: File; readonly message: string }>();

  async function bringIn(file: File, replace: boolean): Promise<void> {
    const { created, replaced } = await importFile(file, replace);
    await queryClient.invalidateQueries({ queryKey: FLOWS_QUERY });
    const names = [...created, ...replaced];
    toast.success(`Imported ${names.length === 1 ? `"${names[0]}"` : counted(names.length, 'flow')}.`);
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
          title="Replace flows?"
          description={`${clash.message} This cannot be undone.`}
          action="Replace"
          onConfirm={() => bringIn(clash.file, true)}
          onClose={() => setClash(undefined)}
        />
      )}
    </>
  );
}
