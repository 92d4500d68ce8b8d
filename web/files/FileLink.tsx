import { Download, Paperclip, X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { FileValue } from '#shared/values/file.ts';
import { counted } from '#shared/values/text.ts';
import { fileAddress } from '../api/files.ts';
import { IconButton } from '../ui/Button.tsx';

/** A stored file: its name and size, and a way to download it. */
export function FileLink({ file }: { readonly file: FileValue }): ReactElement {
  return (
    <span className="flex min-w-0 flex-1 items-center gap-2">
      <Paperclip size={13} className="shrink-0 text-muted" aria-hidden />
      <span className="truncate">{file.name}</span>
      <span className="shrink-0 text-xs text-muted">{counted(file.size, 'byte')}</span>
      <a
        href={fileAddress(file)}
        download={file.name}
        className="flex shrink-0 items-center gap-1 rounded-xs text-xs font-medium text-accent hover:underline"
      >
        <Download size={13} aria-hidden />
        Download
      </a>
    </span>
  );
}

interface RemovableProps {
  /** Of its button. */
  readonly label: string;
  readonly onRemove: () => void;
  readonly children: ReactNode;
}

/** A file in the place of the control that took it. */
export function Removable({ label, onRemove, children }: RemovableProps): ReactElement {
  return (
    <div className="flex h-8 items-center rounded-md border border-line bg-canvas pl-2.5">
      <div className="flex min-w-0 flex-1">{children}</div>
      <IconButton icon={X} label={label} onClick={onRemove} />
    </div>
  );
}
