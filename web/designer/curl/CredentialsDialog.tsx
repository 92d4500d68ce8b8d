// Asks where the credentials of a pasted cURL command go, before any of it is in the flow.
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { type ReactElement, useEffect, useState } from 'react';
import type { ConnectorSummary } from '#shared/api/connectors.ts';
import { freeName } from '#shared/flow/edits/add.ts';
import { useMay } from '../../accounts/identity.ts';
import { createConnector } from '../../api/connectors.ts';
import { CONNECTORS_QUERY } from '../../connectors/queries.ts';
import { Button } from '../../ui/Button.tsx';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { Dialog, DialogActions } from '../../ui/Dialog.tsx';
import { Note } from '../../ui/Note.tsx';
import { Select } from '../../ui/Select.tsx';
import { expireLinks, fetchLinks } from '../state/links.ts';
import { useConnectors } from '../state/use-connectors.ts';
import { Option } from './Option.tsx';
import { type Pasting, useWaitingCurl, writeRequest } from './paste-curl.ts';
import { siftSecrets } from './secrets.ts';

type Place = 'new' | 'existing' | 'card' | 'nowhere';

const listed = (names: readonly string[]): string => new Intl.ListFormat('en').format(names);

const close = (): void => useWaitingCurl.setState({ pasting: null });

export function CredentialsPrompt(): ReactElement | null {
  const pasting = useWaitingCurl((state) => state.pasting);
  const { data: connectors = [], isPending } = useConnectors();
  useEffect(() => close, []);
  return pasting && !isPending ? <CredentialsDialog pasting={pasting} connectors={connectors} /> : null;
}

interface CredentialsDialogProps {
  readonly pasting: Pasting;
  readonly connectors: readonly ConnectorSummary[];
}

function CredentialsDialog({ pasting, connectors }: CredentialsDialogProps): ReactElement {
  const { moved } = pasting;
  const client = useQueryClient();
  const names = connectors.map(({ name }) => name);
  const namesake = names.find((name) => name === moved?.connector.name);
  const canMakeOne = useMay('admin') && moved;
  const [place, setPlace] = useState<Place>(namesake ? 'existing' : canMakeOne ? 'new' : 'nowhere');
  const [name, setName] = useState(() => freeName(moved?.connector.name ?? '', new Set(names)));
  const [existing, setExisting] = useState(namesake ?? names[0]);
  const [keepsOthers, setKeepsOthers] = useState(false);
  const all = siftSecrets(pasting.inputs);
  const others = siftSecrets(moved?.inputs ?? {});

  async function write(): Promise<void> {
    if (!moved || place === 'card' || place === 'nowhere') {
      writeRequest(pasting, place === 'card' ? pasting.inputs : all.inputs, undefined);
      return;
    }
    const inputs = keepsOthers ? moved.inputs : others.inputs;
    if (place === 'existing') {
      // That connector's base address may have a path, which a relative address would repeat.
      writeRequest(pasting, { ...inputs, url: pasting.inputs.url ?? '' }, existing);
      return;
    }
    const connector = name.trim();
    await createConnector({ ...moved.connector, name: connector }).finally(() =>
      client.invalidateQueries(CONNECTORS_QUERY),
    );
    // A card may have been missing a connector of this name.
    expireLinks();
    await fetchLinks([{ connector, action: '' }]);
    writeRequest(pasting, inputs, connector);
  }
  const { mutate, reset, error, isPending } = useMutation({ mutationFn: write, onSuccess: close });

  function choose(next: Place): void {
    setPlace(next);
    reset();
  }
  const choice = { chosen: place, onChoose: choose };

  return (
    <Dialog
      title="This command has credentials"
      description={`They are in ${listed(all.names)}. Choose where they go; nothing has been added to the flow yet.`}
      onClose={close}
    >
      <form
        className="flex flex-col gap-4"
        onSubmit={(event) => {
          event.preventDefault();
          mutate();
        }}
      >
        <div role="radiogroup" aria-label="Where the credentials go" className="space-y-2">
          {canMakeOne && (
            <Option
              {...choice}
              value="new"
              title="Into a new connector"
              help={`Kept encrypted. Its type is “${moved.connector.type}”.`}
            >
              <input
                aria-label="Name of the connector"
                aria-invalid={error !== null}
                maxLength={200}
                value={name}
                onChange={({ target }) => {
                  setName(target.value);
                  reset();
                }}
                className="text-box w-full"
              />
              {error && <Note tone="error">{error.message}</Note>}
            </Option>
          )}
          {moved && names.length > 0 && (
            <Option
              {...choice}
              value="existing"
              title="Use a connector that I have"
              help="Its own sign-in is sent instead, if its base address is on the same host."
            >
              <Select label="Connector to use" value={existing} onChange={setExisting}>
                {names.map((each) => (
                  <option key={each} value={each}>
                    {each}
                  </option>
                ))}
              </Select>
            </Option>
          )}
          {!canMakeOne && (
            <Option
              {...choice}
              value="nowhere"
              title="Leave them out"
              help={
                moved ? 'It takes an admin to make a connector for them.' : 'No built-in connector type can send them.'
              }
            />
          )}
          <Option
            {...choice}
            value="card"
            title="Keep them in the card"
            help="Saved and exported with the flow, as plain text."
          />
        </div>
        {place !== 'card' && others.names.length > 0 && (
          <div className="space-y-1">
            <Checkbox checked={keepsOthers} onChange={setKeepsOthers}>
              Keep {listed(others.names)} in the card, as plain text
            </Checkbox>
            <Note>The connector takes one credential. The others are left out unless you keep them.</Note>
          </div>
        )}
        <DialogActions>
          <Button onClick={close}>Cancel</Button>
          <Button type="submit" variant="primary" disabled={isPending || (place === 'new' && name.trim() === '')}>
            {pasting.key === undefined ? 'Add the card' : 'Fill the card'}
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
