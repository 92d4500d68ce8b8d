import type { ReactElement } from 'react';
import { freeName } from '#shared/flow/edits/add.ts';
import { addHelper } from '#shared/flow/edits/helper-flows.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { inHelper } from '#shared/flow/open-helper.ts';
import { NameDialog } from '../../ui/NameDialog.tsx';
import { editFile, useDesigner } from '../state/designer-store.ts';

interface NewHelperDialogProps {
  /** The one to suggest. */
  readonly name?: string;
  readonly warning?: string;
  /** Has a card on the canvas call the new helper, in the same step of undo. */
  readonly caller?: (sheet: Flow, name: string) => Flow;
  readonly onClose: () => void;
}

/** Makes a helper flow, and opens it. */
export function NewHelperDialog({
  name: wanted = 'Helper',
  warning = '',
  caller,
  onClose,
}: NewHelperDialogProps): ReactElement {
  const suggestion = useDesigner(({ flow }) => freeName(wanted, new Set(flow.flows?.map(({ name }) => name))));

  async function create(name: string): Promise<void> {
    const { flow, helper } = useDesigner.getState();
    // Made out here, so that a name which is refused is shown in the dialog.
    const added = addHelper(flow, { name, cards: [] });
    const called = caller ? inHelper(added, helper, (sheet) => caller(sheet, name)) : added;
    editFile(() => called, { open: name, select: { kind: 'flow' } });
  }

  return (
    <NameDialog
      title="New helper flow"
      description={`It is saved with this flow, whose cards call it by name. ${warning}`}
      action="Create"
      suggestion={suggestion}
      onName={create}
      onClose={onClose}
    />
  );
}
