// Takes a file. It is uploaded at once, and a value stands for it from then on.

import { useMutation } from '@tanstack/react-query';
import { Upload } from 'lucide-react';
import type { ReactElement } from 'react';
import type { FileValue } from '#shared/values/file.ts';
import { uploadFile } from '../api/files.ts';
import { FileButton } from '../ui/FileButton.tsx';
import { Note } from '../ui/Note.tsx';
import { FileLink, Removable } from './FileLink.tsx';

interface FileBoxProps {
  readonly label: string;
  readonly file: FileValue | undefined;
  readonly onChange: (file: FileValue | undefined) => void;
}

export function FileBox({ label, file, onChange }: FileBoxProps): ReactElement {
  const { mutate, isPending, error } = useMutation({ mutationFn: uploadFile, onSuccess: (sent) => onChange(sent) });
  if (file) {
    return (
      <Removable label={`Remove the file of ${label}`} onRemove={() => onChange(undefined)}>
        <FileLink file={file} />
      </Removable>
    );
  }
  return (
    <div className="space-y-1">
      <FileButton small icon={Upload} accept="" aria-label={`Upload ${label}`} disabled={isPending} onFile={mutate}>
        {isPending ? 'Uploading…' : 'Upload'}
      </FileButton>
      {error && <Note tone="error">{error.message}</Note>}
    </div>
  );
}
