import { useMutation } from '@tanstack/react-query';
import { type ReactElement, type ReactNode, useState } from 'react';
import { Button } from './Button.tsx';
import { Dialog, DialogActions } from './Dialog.tsx';
import { Note } from './Note.tsx';

interface NameDialogProps {
  readonly title: string;
  readonly description: string;
  readonly action: string;
  readonly suggestion: string;
  /** If it fails, the dialog stays and says why. */
  readonly onName: (name: string) => Promise<unknown>;
  readonly onClose: () => void;
  /** Further fields, under the name. */
  readonly children?: ReactNode;
}

export function NameDialog(props: NameDialogProps): ReactElement {
  const { title, description, action, suggestion, onName, onClose, children } = props;
  const [name, setName] = useState(suggestion);
  const { mutate, reset, error, isPending } = useMutation({ mutationFn: onName, onSuccess: onClose });
  return (
    <Dialog title={title} description={description} onClose={onClose}>
      <form
        className="flex flex-col gap-4"
        onSubmit={(event) => {
          event.preventDefault();
          mutate(name.trim());
        }}
      >
        <div className="flex flex-col gap-1.5">
          <input
            aria-label="Name"
            aria-invalid={error !== null}
            className="text-box"
            maxLength={200}
            value={name}
            onChange={(event) => {
              setName(event.target.value);
              reset();
            }}
          />
          {error && <Note tone="error">{error.message}</Note>}
        </div>
        {children}
        <DialogActions>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" disabled={isPending || name.trim() === ''}>
            {action}
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
