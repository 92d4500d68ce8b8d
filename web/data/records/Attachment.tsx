// One thing that an upload field holds: a stored file, a link, or whatever else a flow has put there.
import { Link2, Paperclip } from 'lucide-react';
import type { ReactElement } from 'react';
import { toText } from '#shared/values/text.ts';
import type { Value } from '#shared/values/value.ts';
import { fileAddress } from '../../api/connectors.ts';
import { fileIn } from '../../runs/values/DownloadLink.tsx';

const LINK = 'flex min-w-0 items-center gap-1 rounded-xs text-accent hover:underline';

export function nameOfAttachment(value: Value): string {
  return fileIn(value)?.name ?? toText(value);
}

export function Attachment({ value }: { readonly value: Value }): ReactElement {
  const file = fileIn(value);
  const name = <span className="truncate">{nameOfAttachment(value)}</span>;
  if (file) {
    return (
      <a href={fileAddress(file)} download={file.name} className={LINK}>
        <Paperclip size={13} className="shrink-0" aria-hidden />
        {name}
      </a>
    );
  }
  if (typeof value !== 'string' || !/^https?:\/\//i.test(value)) return name;
  return (
    <a href={value} target="_blank" rel="noreferrer" className={LINK}>
      <Link2 size={13} className="shrink-0" aria-hidden />
      {name}
    </a>
  );
}
