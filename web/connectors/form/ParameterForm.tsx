import type { ReactElement } from 'react';
import type { Parameter } from '#shared/connectors/model.ts';
import type { ValueObject } from '#shared/values/value.ts';
import { Note } from '../../ui/Note.tsx';
import { faultsAt } from './control.ts';
import { Fields } from './ParameterControl.tsx';
import { useJudgedForm } from './use-judged-form.ts';

interface ParameterFormProps {
  readonly parameters: readonly Parameter[];
  /** A field that is empty has no key in them. */
  readonly values: ValueObject;
  readonly onChange: (values: ValueObject) => void;
  /** For once the user has tried to save. Until then, a required field is marked only after it has been touched. */
  readonly showsAllFaults?: boolean;
}

/** The fields that parameters declare. Their rules follow the values as they are typed. */
export function ParameterForm(props: ParameterFormProps): ReactElement {
  const judged = useJudgedForm(props.parameters, props.values);
  return (
    <div className="space-y-4">
      <Fields {...props} judged={judged} outer={[]} />
      {faultsAt(judged, [], '').map((message) => (
        <Note key={message} tone="error">
          {message}
        </Note>
      ))}
    </div>
  );
}
