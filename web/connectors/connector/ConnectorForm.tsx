import type { ReactElement } from 'react';
import { Labelled } from '../../ui/Labelled.tsx';
import { Note } from '../../ui/Note.tsx';
import { ParameterForm } from '../form/ParameterForm.tsx';
import type { ConnectorDraft } from './use-connector-draft.ts';

interface ConnectorFormProps {
  /** By which a submit button outside it names it. */
  readonly id: string;
  readonly draft: ConnectorDraft;
  readonly onSubmit: () => void;
}

/** A connector's values, and the name of a new one. */
export function ConnectorForm({ id, draft, onSubmit }: ConnectorFormProps): ReactElement {
  const { type, record, name, nameFault, values, form, saves } = draft;
  return (
    <form
      id={id}
      ref={form.ref}
      aria-label="Connector"
      noValidate
      className="space-y-4"
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    >
      {!record && (
        <Labelled label="Name" help="Flows go by this name, so it cannot be changed later.">
          <input
            ref={selectAtOnce}
            aria-label="Name"
            aria-invalid={nameFault !== undefined}
            className="text-box block w-full"
            maxLength={200}
            autoComplete="off"
            value={name}
            onChange={({ target }) => draft.setName(target.value)}
          />
          {nameFault && <Note tone="error">{nameFault}</Note>}
        </Labelled>
      )}
      {type.parameters.length === 0 && <Note>Its type asks for no values.</Note>}
      <ParameterForm
        // A save may drop a password, which its field must then no longer offer to keep.
        key={saves}
        parameters={type.parameters}
        values={values}
        onChange={draft.setValues}
        showsAllFaults={form.showsAllFaults}
      />
    </form>
  );
}

function selectAtOnce(box: HTMLInputElement | null): void {
  box?.focus();
  box?.select();
}
