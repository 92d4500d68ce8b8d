import { Download } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Value } from '#shared/values/value.ts';
import { fileAddress } from '../api/files.ts';
import { fileIn } from './file-in.ts';

/** For a file in a row of a table or a tree, where there is room for an icon. Nothing for any other value. */
export function DownloadLink({ value }: { readonly value: Value }): ReactElement | null {
  const file = fileIn(value);
  if (!file) return null;
  const label = `Download ${file.name}`;
  return (
    <a
      href={fileAddress(file)}
      download={file.name}
      aria-label={label}
      title={label}
      className="ml-1 inline-flex shrink-0 self-center rounded p-0.5 align-middle text-accent hover:bg-accent-soft"
    >
      <Download size={13} aria-hidden />
    </a>
  );
}
