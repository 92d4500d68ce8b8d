import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { navigate } from 'wouter/use-browser-location';
import type { ConnectorType } from '#shared/connectors/model.ts';
import { createType, typePath } from '../api/connectors.ts';
import { NameDialog } from '../ui/NameDialog.tsx';
import { releasePage } from '../ui/unsaved.tsx';
import { unusedName } from '../ui/unused-name.ts';
import { TYPES_QUERY } from './queries.ts';

interface CopyTypeDialogProps {
  readonly name: string;
  readonly original: () => Promise<ConnectorType>;
  readonly onClose: () => void;
}

export function CopyTypeDialog({ name, original, onClose }: CopyTypeDialogProps): ReactNode {
  const { data: types = [], isPending } = useQuery(TYPES_QUERY);
  if (isPending) return null;
  const taken = types.map((type) => type.name);
  return (
    <NameDialog
      title={`Copy "${name}"`}
      description="The copy has the same parameters, script and actions, and no connectors. Its name cannot be changed later."
      action="Make a copy"
      suggestion={unusedName(`${name} copy`, taken)}
      onName={async (newName) => createAndOpen({ ...(await original()), name: newName })}
      onClose={onClose}
    />
  );
}

export async function createAndOpen(type: ConnectorType): Promise<void> {
  await createType(type);
  releasePage();
  navigate(typePath(type.name));
}
