import { type ReactElement, useState } from 'react';
import type { TypeSummary } from '#shared/api/connectors.ts';
import { getType } from '../../api/connectors.ts';
import { Labelled } from '../../ui/Labelled.tsx';
import { NameDialog } from '../../ui/NameDialog.tsx';
import { Select } from '../../ui/Select.tsx';
import { unusedName } from '../../ui/unused-name.ts';
import { createAndOpen } from '../CopyTypeDialog.tsx';
import { starterType } from '../starters.ts';

interface NewTypeDialogProps {
  readonly types: readonly TypeSummary[];
  readonly onClose: () => void;
}

export function NewTypeDialog({ types, onClose }: NewTypeDialogProps): ReactElement {
  const [original, setOriginal] = useState('');
  const names = types.map(({ name }) => name);

  async function create(name: string): Promise<void> {
    await createAndOpen(original === '' ? starterType(name) : { ...(await getType(original)).type, name });
  }

  return (
    <NameDialog
      title="New connector type"
      description="Name it after the service. Its connectors go by this name, so it cannot be changed later."
      action="Create"
      suggestion={unusedName('My service', names)}
      onName={create}
      onClose={onClose}
    >
      <Labelled label="Start from">
        <Select label="Start from" value={original} onChange={setOriginal}>
          <option value="">A short example script</option>
          <optgroup label="A copy of">
            {names.map((name) => (
              <option key={name} value={name}>
                {name}
              </option>
            ))}
          </optgroup>
        </Select>
      </Labelled>
    </NameDialog>
  );
}
