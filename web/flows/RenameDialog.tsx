import type { ReactElement } from 'react';
import { NameDialog } from '../ui/NameDialog.tsx';

interface RenameDialogProps {
  readonly name: string;
  readonly onName: (name: string) => Promise<unknown>;
  readonly onClose: () => void;
}

export function RenameDialog({ name, ...handlers }: RenameDialogProps): ReactElement {
  const description = 'It keeps its runs. Flows and programs that call it by name must be given the new one.';
  return <NameDialog title="Rename flow" description={description} action="Rename" suggestion={name} {...handlers} />;
}
