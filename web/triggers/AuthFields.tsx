// Who may call a webhook. The secret goes straight to the server, and is never in the flow.
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import type { Flow } from '#shared/flow/flow.ts';
import { AUTH_HEADERS, HMAC_ALGORITHMS } from '#shared/triggers/trigger.ts';
import { readPath } from '#shared/values/path.ts';
import { isObject } from '#shared/values/value.ts';
import { saveWebhookSecret } from '../api/triggers.ts';
import { Button } from '../ui/Button.tsx';
import { CopyButton } from '../ui/CopyButton.tsx';
import { Note } from '../ui/Note.tsx';
import { Select } from '../ui/Select.tsx';
import { partOf, publicationKey } from './publication.ts';
import { Row, setPart, TextBox } from './Row.tsx';

const SECRET_BYTES = 24;

export function AuthFields({ flow, hasSecret }: { readonly flow: Flow; readonly hasSecret: boolean }): ReactElement {
  const auth = readPath(flow.trigger ?? null, ['auth']);
  const type = partOf(flow, 'auth', 'type');
  const change = (key: string, text: string): void => {
    const others = Object.entries(isObject(auth) ? auth : {}).filter(([each]) => each !== key);
    setPart('auth', Object.fromEntries(text === '' ? others : [...others, [key, text]]));
  };
  return (
    <>
      <Row label="Callers" part="auth">
        <Select
          label="Callers"
          value={type}
          onChange={(picked) => setPart('auth', picked ? { type: picked } : undefined)}
        >
          <option value="">Anyone who has the address</option>
          <option value="secret">Must send a secret in a header</option>
          <option value="hmac">Must sign the body with a secret (HMAC)</option>
        </Select>
      </Row>
      {(type === 'secret' || type === 'hmac') && (
        <>
          <Row label="Header">
            <div className="flex gap-2">
              <TextBox
                label="Header"
                className="flex-1"
                placeholder={AUTH_HEADERS[type]}
                value={partOf(flow, 'auth', 'header')}
                onChange={(text) => change('header', text)}
              />
              {type === 'hmac' && (
                <Select
                  label="Algorithm"
                  className="w-28"
                  value={partOf(flow, 'auth', 'algorithm') || HMAC_ALGORITHMS[0]}
                  onChange={(picked) => change('algorithm', picked)}
                >
                  {HMAC_ALGORITHMS.map((name) => (
                    <option key={name}>{name}</option>
                  ))}
                </Select>
              )}
            </div>
          </Row>
          <SecretRow name={flow.name} hasSecret={hasSecret} />
        </>
      )}
    </>
  );
}

function SecretRow({ name, hasSecret }: { readonly name: string; readonly hasSecret: boolean }): ReactElement {
  const client = useQueryClient();
  const [text, setText] = useState('');
  const { mutate, reset, error, isPending, isSuccess } = useMutation({
    mutationFn: () => saveWebhookSecret(name, text),
    onSuccess: () => client.invalidateQueries({ queryKey: publicationKey(name) }),
  });

  function type(next: string): void {
    setText(next);
    reset();
  }

  const help = hasSecret
    ? 'A new one takes effect at once, also for the published version.'
    : 'It is kept encrypted, apart from the flow file.';
  return (
    <Row label="Secret">
      <div className="flex items-center gap-1.5">
        <TextBox
          label="Secret"
          className="flex-1 font-mono text-xs!"
          placeholder={hasSecret ? 'One is saved' : 'At least 8 characters'}
          value={text}
          onChange={type}
        />
        {text !== '' && <CopyButton what="the secret" text={text} />}
        <Button onClick={() => type(randomSecret())}>Make one</Button>
        <Button disabled={text === '' || isPending || isSuccess} onClick={() => mutate()}>
          Save the secret
        </Button>
      </div>
      <Note tone={error ? 'error' : 'quiet'}>
        {error?.message ?? (isSuccess ? 'Saved. Copy it now: it is not shown again.' : help)}
      </Note>
    </Row>
  );
}

function randomSecret(): string {
  return [...crypto.getRandomValues(new Uint8Array(SECRET_BYTES))]
    .map((byte) => byte.toString(16).padStart(2, '0'))
    .join('');
}
