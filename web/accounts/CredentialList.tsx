// The sessions or the tokens of an account, each with the means to end it.

import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { toast } from 'sonner';
import type { Credential, CredentialKind } from '#shared/api/accounts.ts';
import { endCredential, listCredentials } from '../api/accounts.ts';
import { Button } from '../ui/Button.tsx';
import { Pending } from '../ui/Notice.tsx';
import { When } from '../ui/When.tsx';
import { browserNameOf } from './browser-name.ts';

export const CREDENTIALS_KEY = ['credentials'];

const WORDS = {
  session: { title: 'Sessions', end: 'End', none: 'No sessions.' },
  token: { title: 'Tokens', end: 'Revoke', none: 'No tokens.' },
};

interface CredentialListProps {
  readonly kind: CredentialKind;
  /** One's own, if left out. */
  readonly account?: string;
}

export function CredentialList({ kind, account }: CredentialListProps): ReactElement {
  const { title, end, none } = WORDS[kind];
  const { data, error, refetch } = useQuery({
    queryKey: [...CREDENTIALS_KEY, account],
    queryFn: () => listCredentials(account),
    gcTime: 0,
  });
  const ending = useMutation({
    mutationFn: (id: string) => endCredential(id, account),
    onError: ({ message }) => toast.error(message),
    onSettled: () => refetch(),
  });
  if (error || !data) return <Pending what={`the ${kind}s`} error={error} onRetry={refetch} />;
  const shown = data.filter((each) => each.kind === kind);
  if (shown.length === 0) return <p className="rounded-lg border border-line p-4 text-center text-muted">{none}</p>;
  return (
    <ul aria-label={title} className="divide-y divide-line rounded-lg border border-line">
      {shown.map((credential) => (
        <li key={credential.id} className="flex items-center gap-4 px-4 py-2.5">
          <Facts credential={credential} />
          {credential.isCurrent ? (
            <span className="shrink-0 rounded bg-good-soft px-1.5 text-2xs font-medium text-good">This browser</span>
          ) : (
            <Button small disabled={ending.isPending} onClick={() => ending.mutate(credential.id)}>
              {end}
            </Button>
          )}
        </li>
      ))}
    </ul>
  );
}

function Facts({ credential }: { readonly credential: Credential }): ReactElement {
  const { kind, label, role, address, usedAt, expiresAt } = credential;
  return (
    <div className="min-w-0 flex-1 space-y-0.5">
      <p className="truncate font-medium" title={label}>
        {kind === 'session' ? browserNameOf(label) : label}
        {kind === 'token' && <span className="font-normal text-muted"> · {role}</span>}
      </p>
      <p className="text-xs text-muted">
        {usedAt === null ? (
          'Never used'
        ) : (
          <>
            Last used: <When at={usedAt} />, from {address}
          </>
        )}
        {' · '}
        {expiresAt === null ? (
          'Does not expire'
        ) : (
          <>
            Expires: <When at={expiresAt} />
          </>
        )}
      </p>
    </div>
  );
}
