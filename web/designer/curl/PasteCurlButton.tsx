// Asks for a cURL command to fill an HTTP card from.
import { ClipboardPaste } from 'lucide-react';
import { type FormEvent, type ReactElement, useState } from 'react';
import { cardOfCurl } from '#shared/connectors/from-curl.ts';
import { isCurl } from '#shared/http/curl.ts';
import { RunError } from '#shared/runtime/errors.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog, DialogActions } from '../../ui/Dialog.tsx';
import { Note } from '../../ui/Note.tsx';
import { useDesigner } from '../state/designer-store.ts';
import { takeRequest } from './paste-curl.ts';

export function PasteCurlButton({ cardKey }: { readonly cardKey: string }): ReactElement {
  const readOnly = useDesigner((state) => state.readOnly);
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button
        variant="link"
        small
        icon={ClipboardPaste}
        disabled={readOnly}
        onClick={() => setOpen(true)}
        className="-my-1.5 -mr-2 self-center"
      >
        Paste cURL
      </Button>
      {isOpen && <CommandDialog cardKey={cardKey} onClose={() => setOpen(false)} />}
    </>
  );
}

function CommandDialog({ cardKey, onClose }: { cardKey: string; onClose: () => void }): ReactElement {
  const [command, setCommand] = useState('');
  const [fault, setFault] = useState<string>();

  function submit(event: FormEvent): void {
    event.preventDefault();
    try {
      if (!isCurl(command)) throw new RunError('The command must start with "curl".');
      takeRequest({ ...cardOfCurl(command), key: cardKey });
      onClose();
    } catch (error) {
      if (!(error instanceof RunError)) throw error;
      setFault(error.message);
    }
  }

  return (
    <Dialog
      wide
      title="Paste a cURL command"
      description="From a service's docs, or from “Copy as cURL” in a browser's developer tools. It replaces the card's inputs."
      onClose={onClose}
    >
      <form className="flex flex-col gap-3" onSubmit={submit}>
        <textarea
          aria-label="cURL command"
          aria-invalid={fault !== undefined}
          placeholder="curl https://api.example.com/orders -H 'Accept: application/json'"
          spellCheck={false}
          value={command}
          onChange={({ target }) => {
            setCommand(target.value);
            setFault(undefined);
          }}
          className="text-box h-40! resize-none py-2 font-mono text-xs!"
        />
        {fault && <Note tone="error">{fault}</Note>}
        <DialogActions>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" disabled={command.trim() === ''}>
            Fill the card
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
