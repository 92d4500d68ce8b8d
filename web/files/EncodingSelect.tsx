import type { ReactElement } from 'react';
import { ENCODINGS } from '#shared/formats/charsets.ts';
import type { Upload } from '../api/flows.ts';
import { Select } from '../ui/Select.tsx';

interface EncodingSelectProps {
  readonly upload: Upload;
  readonly onChange: (upload: Upload) => void;
}

/** Reads the file again, for when its encoding was guessed wrong or not at all. */
export function EncodingSelect({ upload: { file, encoding = '' }, onChange }: EncodingSelectProps): ReactElement {
  return (
    <Select
      badge
      label="Encoding"
      value={encoding}
      onChange={(name) => onChange({ file, encoding: name || undefined })}
    >
      <option value="">Detect the encoding</option>
      {Object.entries(ENCODINGS).map(([name, title]) => (
        <option key={name} value={name}>
          {title}
        </option>
      ))}
    </Select>
  );
}
