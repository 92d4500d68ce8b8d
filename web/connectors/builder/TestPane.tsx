// Tries an action, or the sign-in, with one connector of the type. The type is saved first.

import { useMutation } from '@tanstack/react-query';
import { ListTree, Play } from 'lucide-react';
import { type ReactElement, useId, useMemo, useState } from 'react';
import type { TestRequest } from '#shared/api/connectors.ts';
import type { Action } from '#shared/connectors/model.ts';
import { dynamicFieldsOf, type ListedFields } from '#shared/connectors/schemas.ts';
import type { Trial } from '#shared/connectors/trial.ts';
import type { ValueObject } from '#shared/values/value.ts';
import { useMay } from '../../accounts/identity.ts';
import { listedIn, testConnector } from '../../api/connectors.ts';
import { Button } from '../../ui/Button.tsx';
import { Note } from '../../ui/Note.tsx';
import { ParameterForm } from '../form/ParameterForm.tsx';
import { useCheckedForm } from '../form/use-checked-form.ts';
import { TrialView } from '../TrialView.tsx';
import { ConnectorPicker, useTestConnector } from './ConnectorPicker.tsx';
import { SidePane } from './panes.tsx';
import { formOf } from './schema-form.ts';
import type { TypeDraft } from './use-type-draft.ts';

interface TestPaneProps {
  readonly draft: TypeDraft;
  /** Without one, the connection is tested. */
  readonly action?: Action;
  readonly isHidden?: boolean;
}

export function TestPane({ draft, action, isHidden }: TestPaneProps): ReactElement | null {
  const isEditor = useMay('editor');
  const formId = useId();
  const form = useCheckedForm();
  const connector = useTestConnector(draft.head.name);
  const [entered, setEntered] = useState<ValueObject>({});
  const [listed, setListed] = useState<ListedFields>({});
  const parameters = useMemo(() => (action ? formOf(action, 'input', listed) : []), [action, listed]);

  async function run(request: TestRequest): Promise<Trial | undefined> {
    if (request.of === 'action' && !(await form.check(parameters, entered))) return undefined;
    if (connector === undefined || !(await draft.save())) return undefined;
    const trial = await testConnector(connector, request);
    if (request.of === 'fields' && trial.result) setListed(listedIn(trial.result.value));
    return trial;
  }
  const { mutate, data: trial, error, isPending } = useMutation({ mutationFn: run });
  const canRun = connector !== undefined && !isPending && !draft.isSaving;

  if (!isEditor) return null;

  function test(): void {
    // What was entered for a parameter that has since gone cannot be seen, and so must not be sent.
    const inputs = Object.entries(entered).filter(([key]) => parameters.some(({ name }) => name === key));
    mutate(action ? { of: 'action', action: action.name, inputs: Object.fromEntries(inputs) } : { of: 'connection' });
  }

  const button = (
    <Button type="submit" form={formId} icon={Play} title="Saves the type first" disabled={!canRun}>
      {isPending ? 'Testing…' : 'Test'}
    </Button>
  );
  return (
    <SidePane title="Test" beside={button} isHidden={isHidden}>
      <ConnectorPicker draft={draft} />
      <form
        id={formId}
        ref={form.ref}
        aria-label="Inputs"
        noValidate
        className={parameters.length === 0 ? 'hidden' : undefined}
        onSubmit={(event) => {
          event.preventDefault();
          test();
        }}
      >
        <ParameterForm
          parameters={parameters}
          values={entered}
          onChange={setEntered}
          showsAllFaults={form.showsAllFaults}
        />
      </form>
      {action && dynamicFieldsOf(action).length > 0 && (
        <Button small icon={ListTree} disabled={!canRun} onClick={() => mutate({ of: 'fields', action: action.name })}>
          List the dynamic fields
        </Button>
      )}
      {error && <Note tone="error">{error.message}</Note>}
      {trial && <TrialView trial={trial} />}
      {!trial && canRun && <Note>A test saves the type, and sends real requests to the service.</Note>}
    </SidePane>
  );
}
