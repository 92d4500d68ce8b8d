import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { isFile } from '#shared/values/file.ts';
import { toText } from '#shared/values/text.ts';
import type { Value } from '#shared/values/value.ts';
import { FileBox } from '../../files/FileBox.tsx';
import { FileLink } from '../../files/FileLink.tsx';
import { IconButton } from '../../ui/Button.tsx';
import { type ControlProps, itemsOf } from './control.ts';

/** It takes one file, but shows all the files and links that a flow or an import has stored. */
export function UploadControl({ field, value, onChange }: ControlProps): ReactElement {
  const items = itemsOf(value);
  if (items.length === 0)
    return <FileBox label={field.name} file={undefined} onChange={(file) => onChange(file ?? null)} />;
  const remove = (item: Value): void => onChange(items.length > 1 ? items.filter((each) => each !== item) : null);
  return (
    <ul aria-label={field.name} className="space-y-1">
      {[...new Set(items)].map((item) => (
        <li key={toText(item)} className="flex h-8 items-center rounded-md border border-line bg-canvas pl-2.5">
          {isFile(item) ? <FileLink file={item} /> : <span className="flex-1 truncate">{toText(item)}</span>}
          <IconButton icon={X} label={`Remove ${fileNameOf(item)}`} onClick={() => remove(item)} />
        </li>
      ))}
    </ul>
  );
}

export function fileNameOf(item: Value): string {
  return isFile(item) ? item.name : toText(item);
}
