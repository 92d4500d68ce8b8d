// Takes a CSV file, shows what it would bring in, and then stores it.
import { useMutation } from '@tanstack/react-query';
import { Upload as UploadIcon } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { toast } from 'sonner';
import type { CsvReply } from '#shared/api/records.ts';
import type { Form } from '#shared/records/form.ts';
import { counted } from '#shared/values/text.ts';
import type { Upload } from '../../api/flows.ts';
import { importCsv } from '../../api/records.ts';
import { EncodingSelect } from '../../files/EncodingSelect.tsx';
import { Button } from '../../ui/Button.tsx';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { Dialog, DialogActions } from '../../ui/Dialog.tsx';
import { FileButton } from '../../ui/FileButton.tsx';
import { Note } from '../../ui/Note.tsx';
import { Loading } from '../../ui/Notice.tsx';
import { useRefresh } from '../queries.ts';
import { CsvPreview } from './CsvPreview.tsx';

const CSV_FILES = '.csv,.tsv,.txt,text/csv';

export function CsvImportButton({ form }: { readonly form: Form }): ReactElement {
  const refresh = useRefresh();
  const [skipErrors, setSkipErrors] = useState(false);
  const trial = useMutation({ mutationFn: (upload: Upload) => importCsv(form, upload, { dryRun: true }) });
  const storing = useMutation({ mutationFn: store, onSuccess: trial.reset });
  const { variables: upload, data: preview } = trial;
  const error = trial.error ?? storing.error;
  const goodRows = preview ? preview.created + preview.updated : 0;
  const canStore = goodRows > 0 && (skipErrors || preview?.failed === 0) && !storing.isPending;

  function tryOut(next: Upload): void {
    setSkipErrors(false);
    storing.reset();
    trial.mutate(next);
  }

  async function store(chosen: Upload): Promise<void> {
    const reply = await importCsv(form, chosen, { skipErrors });
    if (!reply.isStored) {
      trial.mutate(chosen);
      throw new Error('Nothing was imported: the stored records have changed, and some rows no longer fit.');
    }
    await refresh();
    toast.success(outcomeOf(reply));
  }

  return (
    <>
      <FileButton icon={UploadIcon} accept={CSV_FILES} onFile={(file) => tryOut({ file })}>
        Import CSV
      </FileButton>
      {upload && (
        <Dialog
          wide
          title={`Import ${upload.file.name}`}
          description="A row with the id of a stored record changes that record. Any other row makes a new one."
          onClose={trial.reset}
        >
          <div className="flex items-center justify-between gap-4">
            <output aria-label="Rows" className="font-medium">
              {preview && forecastOf(preview)}
            </output>
            <EncodingSelect upload={upload} onChange={tryOut} />
          </div>
          {trial.isPending && <Loading what="the file" />}
          {preview && <CsvPreview reply={preview} />}
          {error && <Note tone="error">{error.message}</Note>}
          <DialogActions>
            {preview && preview.failed > 0 && goodRows > 0 && (
              <Checkbox className="mr-auto" checked={skipErrors} onChange={setSkipErrors}>
                Skip the {preview.failed === 1 ? 'row' : counted(preview.failed, 'row')} with errors
              </Checkbox>
            )}
            <Button onClick={trial.reset}>Cancel</Button>
            <FileButton accept={CSV_FILES} onFile={(file) => tryOut({ file })}>
              Choose another file
            </FileButton>
            <Button variant="primary" disabled={!canStore} onClick={() => storing.mutate(upload)}>
              {goodRows > 0 ? `Import ${counted(goodRows, 'row')}` : 'Import'}
            </Button>
          </DialogActions>
        </Dialog>
      )}
    </>
  );
}

function forecastOf({ created, updated, failed }: CsvReply): string {
  const parts = [
    created > 0 && counted(created, 'new record'),
    updated > 0 && `${counted(updated, 'record')} to change`,
    failed > 0 && `${counted(failed, 'row')} with errors`,
  ];
  return parts.filter(Boolean).join(' · ');
}

function outcomeOf({ created, updated, failed }: CsvReply): string {
  const skipped = failed > 0 ? `, and skipped ${failed.toLocaleString('en')}` : '';
  return `Imported ${counted(created + updated, 'row')}${skipped}.`;
}
