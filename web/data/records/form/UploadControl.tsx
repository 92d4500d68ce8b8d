// Files and links. One is stored as itself, and several as a list.
import { useMutation } from '@tanstack/react-query';
import { Link2, Upload, X } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { isList, type ValueList } from '#shared/values/value.ts';
import { uploadFile } from '../../../api/connectors.ts';
import { Note } from '../../../designer/inspector/controls/Note.tsx';
import { Button, IconButton } from '../../../ui/Button.tsx';
import { FileButton } from '../../../ui/FileButton.tsx';
import { Attachment, nameOfAttachment } from '../Attachment.tsx';
import { itemsIn } from '../items.ts';
import type { ControlProps } from './control.ts';

/** A record waits for these before it is saved. */
export const UPLOAD_KEY = ['record upload'];

export function UploadControl({ field, value, onChange }: ControlProps): ReactElement {
  const [wasList] = useState(isList(value));
  const [isLinking, setLinking] = useState(false);
  const items = itemsIn(value);
  const hold = (held: ValueList): void => onChange(wasList || held.length > 1 ? held : (held[0] ?? null));
  const { mutate, isPending, error } = useMutation({
    mutationKey: UPLOAD_KEY,
    mutationFn: uploadFile,
    onSuccess: (file) => hold([...items, file]),
  });

  function addLink(link: string): void {
    if (link !== '') hold([...items, link]);
    setLinking(false);
  }

  return (
    <fieldset aria-label={field.name} className="min-w-0 space-y-1.5">
      {[...items.entries()].map(([place, item]) => (
        <div
          key={place}
          className="flex h-8 items-center justify-between rounded-md border border-line bg-canvas pl-2.5"
        >
          <Attachment value={item} />
          <IconButton
            icon={X}
            label={`Remove ${nameOfAttachment(item)}`}
            onClick={() => hold(items.toSpliced(place, 1))}
          />
        </div>
      ))}
      {isLinking && (
        <input
          // biome-ignore lint/a11y/noAutofocus: it appears because the user has asked for it
          autoFocus
          aria-label="Link"
          placeholder="https://"
          className="text-box w-full"
          onBlur={({ target }) => addLink(target.value.trim())}
          onKeyDown={(event) => {
            if (event.key !== 'Enter') return;
            event.preventDefault();
            event.currentTarget.blur();
          }}
        />
      )}
      <div className="flex gap-1.5">
        <FileButton small icon={Upload} accept="" disabled={isPending} onFile={mutate}>
          {isPending ? 'Uploading…' : 'Upload a file'}
        </FileButton>
        <Button small variant="quiet" icon={Link2} onClick={() => setLinking(true)}>
          Add a link
        </Button>
      </div>
      {error && <Note tone="error">{error.message}</Note>}
    </fieldset>
  );
}
