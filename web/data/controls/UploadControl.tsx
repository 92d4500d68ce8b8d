import type { ReactElement } from 'react';
import { toText } from '#shared/values/text.ts';
import type { Value } from '#shared/values/value.ts';
import { FileBox } from '../../files/FileBox.tsx';
import { FileLink, Removable } from '../../files/FileLink.tsx';
import { fileIn, fileNameOf } from '../../files/file-in.ts';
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
        <li key={toText(item)}>
          <Item item={item} onRemove={() => remove(item)} />
        </li>
      ))}
    </ul>
  );
}

function Item({ item, onRemove }: { readonly item: Value; readonly onRemove: () => void }): ReactElement {
  const file = fileIn(item);
  return (
    <Removable label={`Remove ${fileNameOf(item)}`} onRemove={onRemove}>
      {file ? <FileLink file={file} /> : <span className="truncate">{fileNameOf(item)}</span>}
    </Removable>
  );
}
