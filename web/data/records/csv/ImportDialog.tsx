// Shows what a CSV file would do to the records, before any is stored.
import { useMutation, useQuery } from '@tanstack/react-query';
import { type ReactElement, useId, useState } from 'react';
import { toast } from 'sonner';
import type { CsvReply } from '#shared/api/records.ts';
import type { Form } from '#shared/records/form.ts';
import { counted } from '#shared/values/text.ts';
import type { Upload } from '../../../api/flows.ts';
import { importCsv } from '../../../api/records.ts';
import { Note } from '../../../designer/inspector/controls/Note.tsx';
import { EncodingSelect } from '../../../runs/input/EncodingSelect.tsx';
import { Button } from '../../../ui/Button.tsx';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { Dialog, DialogActions } from '../../../ui/Dialog.tsx';
import { Loading } from '../../../ui/Notice.tsx';
import { useRefresh } from '../queries.ts';
import { ImportPreview } from './ImportPreview.tsx';

interface ImportDialogProps {
  readonly form: Form;
  readonly file: File;
  readonly onClose: () => void;
}

export function ImportDialog({ form, file, onClose }: ImportDialogProps): ReactElement {
  const refresh = useRefresh();
  const [upload, setUpload] = useState<Upload>({ file });
  const [skipErrors, setSkipErrors] = useState(false);
  const { encoding } = upload;
  const trial = useQuery({
    queryKey: ['csv trial', useId(), encoding],
    queryFn: () => importCsv(form, file, { encoding, dryRun: true }),
    gcTime: 0,
    staleTime: Number.POSITIVE_INFINITY,
  });
  const storing = useMutation({
    mutationFn: () => importCsv(form, file, { encoding, skipErrors }),
    async onSuccess(stored) {
      // A record that a row refers to may have gone since the preview.
      if (!stored.isStored) return trial.refetch();
      await refresh();
      toast.success(`Imported ${file.name}: ${outcomeOf(stored, 'skipped')}`);
      return onClose();
    },
  });
  const reply = trial.data;
  const error = trial.error ?? storing.error;
  const sound = reply ? reply.created + reply.updated : 0;
  const failed = reply?.failed ?? 0;

  return (
    <Dialog
      wide
      title={`Import into ${form.name}`}
      description="A row with the id of a stored record changes it. Any other row makes a new one."
      onClose={onClose}
    >
      <div className="flex items-center gap-3">
        <span className="truncate font-medium">{file.name}</span>
        <output className="mr-auto shrink-0 text-muted">{reply && outcomeOf(reply, 'with errors')}</output>
        <EncodingSelect upload={upload} onChange={setUpload} />
      </div>
      {trial.isPending && <Loading what="the preview" />}
      {reply && <ImportPreview form={form} reply={reply} />}
      {error && <Note tone="error">{error.message}</Note>}
      <DialogActions>
        {failed > 0 && sound > 0 && (
          <Checkbox className="mr-auto" checked={skipErrors} onChange={setSkipErrors}>
            Skip {counted(failed, 'row')} with errors
          </Checkbox>
        )}
        <Button onClick={onClose}>Cancel</Button>
        <Button
          variant="primary"
          disabled={sound === 0 || (failed > 0 && !skipErrors) || storing.isPending}
          onClick={() => storing.mutate()}
        >
          {storing.isPending ? 'Importing…' : `Import ${counted(sound, 'row')}`}
        </Button>
      </DialogActions>
    </Dialog>
  );
}

/** `3 new, 1 changed, 2 skipped` */
function outcomeOf({ created, updated, failed }: CsvReply, ofFailed: string): string {
  return Object.entries({ new: created, changed: updated, [ofFailed]: failed })
    .filter(([, count]) => count > 0)
    .map(([words, count]) => `${count.toLocaleString('en')} ${words}`)
    .join(', ');
}
