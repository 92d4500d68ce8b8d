// A connector's form, beside the means to try it.
import { useMutation } from '@tanstack/react-query';
import { LogIn, PlugZap } from 'lucide-react';
import { type ReactElement, useId, useState } from 'react';
import { Link } from 'wouter';
import type { TypeHead } from '#shared/connectors/model.ts';
import type { Trial } from '#shared/connectors/trial.ts';
import { useMay } from '../../accounts/identity.ts';
import { Only } from '../../accounts/Only.tsx';
import { beginAuthorization, getConnector, testConnector, typePath } from '../../api/connectors.ts';
import { FlowLinks } from '../../flows/FlowLinks.tsx';
import { Banner } from '../../ui/Banner.tsx';
import { Button } from '../../ui/Button.tsx';
import { Note } from '../../ui/Note.tsx';
import { useAskBeforeLeaving } from '../../ui/unsaved.tsx';
import { ConnectorIcon } from '../icons.tsx';
import { Panel, Screen } from '../Screen.tsx';
import { TrialView } from '../TrialView.tsx';
import { Authorization } from './Authorization.tsx';
import { ConnectorForm } from './ConnectorForm.tsx';
import { leaveForSignIn, openConnector, useHandedOverTrial } from './handed-over.ts';
import { type ConnectorStart, useConnectorDraft } from './use-connector-draft.ts';

export interface ConnectorEditorProps {
  readonly type: TypeHead;
  readonly start: ConnectorStart;
}

/** Each saves first. */
type Task = 'save' | 'test' | 'connect';

export function ConnectorEditor({ type, start }: ConnectorEditorProps): ReactElement {
  const isAdmin = useMay('admin');
  const formId = useId();
  const draft = useConnectorDraft(type, start);
  const { record, hasChanges } = draft;
  const [trial, setTrial] = useState(useHandedOverTrial(start.connector.name));
  useAskBeforeLeaving(hasChanges);

  async function test(name: string): Promise<Trial> {
    const outcome = await testConnector(name, { of: 'connection' });
    setTrial(outcome);
    draft.setRecord(await getConnector(name));
    return outcome;
  }

  async function carryOut(task: Task): Promise<void> {
    const saved = await draft.save();
    if (!saved) return;
    const { name } = saved.connector;
    setTrial(undefined);
    const outcome = task === 'test' ? await test(name) : undefined;
    const signInPage = task === 'connect' ? await beginAuthorization(name) : undefined;
    if (!('usedBy' in start)) openConnector(name, outcome);
    if (signInPage) leaveForSignIn(name, signInPage);
  }

  const { mutate, error, isPending, variables: task } = useMutation({ mutationFn: carryOut });
  const save = (
    <Only to="admin">
      <Button type="submit" form={formId} variant="primary" disabled={isPending || (record && !hasChanges)}>
        {record ? 'Save' : 'Create connector'}
      </Button>
    </Only>
  );

  return (
    <Screen
      title={record?.connector.name ?? 'New connector'}
      status={record && isAdmin ? (hasChanges ? 'Unsaved changes' : 'Saved') : undefined}
      tools={save}
    >
      {error && <Banner tone="bad">{error.message}</Banner>}
      <main className="flex-1 overflow-y-auto">
        <div className="mx-auto grid max-w-6xl items-start gap-5 p-6 md:grid-cols-2">
          <div className="box min-w-0">
            <div className="flex items-center gap-3 border-b border-line px-5 py-3.5">
              <ConnectorIcon />
              <div className="min-w-0">
                <Link
                  href={typePath(type.name)}
                  title="Open the type"
                  className="font-semibold wrap-anywhere hover:underline"
                >
                  {type.name}
                </Link>
                <p className="line-clamp-2 text-xs text-muted">{type.description}</p>
              </div>
            </div>
            <fieldset role="presentation" disabled={!isAdmin} className="min-w-0 p-5">
              <ConnectorForm id={formId} draft={draft} onSubmit={() => mutate('save')} />
            </fieldset>
          </div>
          <div className="min-w-0 space-y-5 md:sticky md:top-6">
            <Panel title="Connection">
              {type.authorization && <Authorization isConnected={record?.isConnected ?? false} />}
              <div className="flex flex-wrap gap-2">
                {type.authorization && (
                  <Only to="admin">
                    <Button
                      icon={LogIn}
                      variant={record?.isConnected ? 'outline' : 'primary'}
                      disabled={isPending}
                      onClick={() => mutate('connect')}
                    >
                      {record?.isConnected ? 'Connect again' : 'Connect'}
                    </Button>
                  </Only>
                )}
                <Only to="editor">
                  <Button icon={PlugZap} disabled={isPending} onClick={() => mutate('test')}>
                    {isPending && task === 'test' ? 'Testing…' : 'Test connection'}
                  </Button>
                </Only>
              </div>
              {trial ? (
                <TrialView trial={trial} />
              ) : (
                <Note>A test {isAdmin && 'saves the form, '}signs in, and shows what the service says.</Note>
              )}
            </Panel>
            {record && (
              <Panel title="Used by">
                {record.usedBy.length > 0 ? (
                  <FlowLinks names={record.usedBy} />
                ) : (
                  <Note>
                    No flow yet. In a flow, take its actions from the palette, or pick it in an HTTP request card.
                  </Note>
                )}
              </Panel>
            )}
          </div>
        </div>
      </main>
    </Screen>
  );
}
