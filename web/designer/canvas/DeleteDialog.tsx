// Says what deleting cards would break, before it is done.
import type { ReactElement } from 'react';
import type { Binding } from '#shared/flow/edits/bindings.ts';
import { brokenByRemoving } from '#shared/flow/edits/remove.ts';
import { formatPath } from '#shared/values/path.ts';
import { counted } from '#shared/values/text.ts';
import { Button } from '../../ui/Button.tsx';
import { CardIcon } from '../../ui/CardIcon.tsx';
import { Dialog, DialogActions } from '../../ui/Dialog.tsx';
import { goTo, useDesigner } from '../state/designer-store.ts';
import { deleteKeys } from './actions.ts';
import { useCanvas } from './canvas-store.ts';
import { focusCanvas } from './focus.ts';
import { describeKeys } from './selection.ts';

const MOST_LISTED = 50;

export function DeleteDialog(): ReactElement | null {
  const keys = useCanvas(({ deleting }) => deleting);
  return keys && <Consequences keys={keys} />;
}

function Consequences({ keys }: { readonly keys: readonly string[] }): ReactElement {
  const sheet = useDesigner((state) => state.sheet);
  const lone = useDesigner(({ outline }) => (keys.length === 1 ? outline.cards.get(keys[0] ?? '') : undefined));
  const uses = [...new Map(brokenByRemoving(sheet, keys).map((use) => [idOf(use), use])).values()];
  const users = new Set(uses.map(({ holder }) => holder));

  function close(next: () => void = focusCanvas): void {
    useCanvas.setState({ deleting: null });
    // The dialog holds on to the focus until it is gone.
    setTimeout(next);
  }
  function confirm(): void {
    deleteKeys(keys);
    close();
  }

  return (
    <Dialog
      title={`Delete ${lone ? `"${lone.card.id}"` : describeKeys(keys)}?`}
      description={`That would break ${counted(uses.length, 'reference')} in ${counted(users.size, 'other card')}.`}
      onClose={() => close()}
    >
      <ul
        aria-label="References that would break"
        className="max-h-64 overflow-y-auto rounded-lg border border-line p-1"
      >
        {uses.slice(0, MOST_LISTED).map((use) => (
          <li key={idOf(use)}>
            <button
              type="button"
              title="Keep the card, and go to this field"
              className="flex w-full items-center gap-2 rounded-md px-2 py-1.5 text-left -outline-offset-2! hover:bg-sunken"
              onClick={() => close(() => goTo({ key: use.holder.key, field: use.field, ...use.position }))}
            >
              <CardIcon brick={use.holder.card.brick} />
              <span className="min-w-0 flex-1 truncate">
                <span className="font-medium">{use.holder.card.id}</span>
                <span className="text-muted"> · {use.field}</span>
              </span>{' '}
              <code className="max-w-1/2 truncate rounded bg-bad-soft px-1.5 text-xs text-bad">
                {formatPath(use.path)}
              </code>
            </button>
          </li>
        ))}
        {uses.length > MOST_LISTED && <li className="px-2 py-1.5 text-muted">and {uses.length - MOST_LISTED} more</li>}
      </ul>
      <DialogActions>
        <Button onClick={() => close()}>Cancel</Button>
        <Button variant="danger" autoFocus onClick={confirm}>
          Delete anyway
        </Button>
      </DialogActions>
    </Dialog>
  );
}

function idOf({ holder, field, path }: Binding): string {
  return JSON.stringify([holder.key, field, path]);
}
