import { clsx } from 'clsx';
import type { ReactElement } from 'react';
import { CALLBACK_PATH } from '#shared/connectors/callback.ts';
import { useUser } from '../../accounts/identity.ts';
import { CopyButton } from '../../ui/CopyButton.tsx';
import { Labelled } from '../../ui/Labelled.tsx';

/** Whether a person has signed in, and what the service must know before one can. */
export function Authorization({ isConnected }: { readonly isConnected: boolean }): ReactElement {
  const address = (useUser()?.publicUrl ?? location.origin) + CALLBACK_PATH;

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
          <CopyButton what="the redirect address" text={address} />
        </div>
      </Labelled>
    </>
  );
}
