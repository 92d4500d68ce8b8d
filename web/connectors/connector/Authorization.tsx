import { clsx } from 'clsx';
import { Copy } from 'lucide-react';
import type { ReactElement } from 'react';
import { toast } from 'sonner';
import { CALLBACK_PATH } from '#shared/api/connectors.ts';
import { IconButton } from '../../ui/Button.tsx';
import { Labelled } from '../Labelled.tsx';

/** Whether a person has signed in, and what the service must know before one can. */
export function Authorization({ isConnected }: { readonly isConnected: boolean }): ReactElement {
  const address = location.origin + CALLBACK_PATH;

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(address);
      toast.success('Copied the redirect address.');
    } catch {
      toast.error('The browser does not let this page copy. Select the address, and copy it yourself.');
    }
  }

  return (
    <>
      <output aria-label="Connection status" className="flex items-center gap-2 font-semibold">
        <span className={clsx('size-2 rounded-full', isConnected ? 'bg-good' : 'bg-warn-line')} />
        {isConnected ? 'Connected' : 'Not connected'}
      </output>
      <Labelled label="Redirect address" help="Register it with the service, where you got the client id.">
        <div className="flex items-center gap-1">
          <input
            readOnly
            aria-label="Redirect address"
            className="text-box flex-1 bg-canvas! font-mono text-xs!"
            value={address}
            onFocus={({ target }) => target.select()}
          />
          <IconButton icon={Copy} label="Copy the redirect address" onClick={copy} />
        </div>
      </Labelled>
    </>
  );
}
