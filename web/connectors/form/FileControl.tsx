import { useMutation } from '@tanstack/react-query';
import { Upload } from 'lucide-react';
import type { ReactElement } from 'react';
import { toText } from '#shared/values/text.ts';
import { uploadFile } from '../../api/files.ts';
import { FileLink, Removable } from '../../files/FileLink.tsx';
import { fileIn } from '../../files/file-in.ts';
import { FileButton } from '../../ui/FileButton.tsx';
import { Note } from '../../ui/Note.tsx';
import type { ControlProps } from './control.ts';

/** An uploaded file, or a link to one. */
export function FileControl({ value, onChange, attributes }: ControlProps): ReactElement {
  const label = attributes['aria-label'];
  const upload = useMutation({ mutationFn: uploadFile, onSuccess: (sent) => onChange(sent) });
  const file = fileIn(value);
  if (file) {
    return (
      <Removable label={`Remove the file of ${label}`} onRemove={() => onChange(undefined)}>
        <FileLink file={file} />
      </Removable>
    );
  }
  return (
    <div className="space-y-1.5">
      <div className="flex gap-2">
        <input
          {...attributes}
          className="text-box flex-1"
          placeholder="A link to a file"
          spellCheck={false}
          value={toText(value ?? null)}
          onChange={({ target }) => onChange(target.value || undefined)}
        />
        <FileButton icon={Upload} accept="" disabled={upload.isPending} onFile={upload.mutate}>
          {upload.isPending ? 'Uploading…' : 'Upload'}
        </FileButton>
      </div>
      {upload.error && <Note tone="error">{upload.error.message}</Note>}
    </div>
  );
}
