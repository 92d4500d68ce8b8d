// A file of the test input. It is uploaded at once, and the input holds the value that stands for it.

import { useMutation } from '@tanstack/react-query';
import { Upload, X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { FileValue } from '#shared/values/file.ts';
import { uploadFile } from '../api/files.ts';
import { IconButton } from '../ui/Button.tsx';
import { FileButton } from '../ui/FileButton.tsx';
import { Note } from '../ui/Note.tsx';
import { FileLink } from './FileLink.tsx';

interface FileBoxProps {
  readonly label: string;
  readonly file: FileValue | undefined;
  readonly onChange: (file: FileValue | undefined) => void;
}

export function FileBox({ label, file, onChange }: FileBoxProps): ReactElement {
  const { mutate, isPending, error } = useMutation({ mutationFn: uploadFile, onSuccess: (sent) => onChange(sent) });
  if (file) {
    return (
      <div className="flex h-7 items-center rounded-md border border-line bg-canvas pl-2.5">
        <FileLink file={file} />
        <IconButton icon={X} label={`Remove the file of ${label}`} onClick={() => onChange(undefined)} />
      </div>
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
