// A part of an action as JSON, and the switch between that and its other form.
import type { ReactElement, ReactNode } from 'react';
import { type Fault, FaultList } from '../../editor/FaultList.tsx';
import { JsonEditor } from '../../editor/JsonEditor.tsx';
import { Segmented } from '../../ui/Segmented.tsx';
import { type ActionDraft, type JsonPart, settle, textOf, withText } from './action-draft.ts';

interface JsonPartEditorProps {
  readonly label: string;
  readonly part: JsonPart;
  readonly readOnly: boolean;
  readonly open: ActionDraft;
  /** Of what the JSON says, once it can be read. */
  readonly faults: readonly Fault[];
  readonly onChange: (next: ActionDraft) => void;
}

export function JsonPartEditor({ label, part, readOnly, open, faults, onChange }: JsonPartEditorProps): ReactElement {
  const error = settle(open).faults[part];
  return (
    <>
      <div className="min-h-0 flex-1">
        <JsonEditor
          label={label}
          value={textOf(open, part)}
          error={error}
          readOnly={readOnly}
          onChange={(text) => onChange(withText(open, part, text))}
        />
      </div>
      <FaultList faults={error ? [{ severity: 'error', message: error.message }] : faults} />
    </>
  );
}

interface FormSwitchProps {
  readonly label: string;
  readonly forms: readonly [other: string, json: string];
  readonly readOnly: boolean;
  readonly isJson: boolean;
  readonly onChange: (isJson: boolean) => void;
  readonly children: ReactNode;
}

export function FormSwitch({ label, forms, readOnly, isJson, onChange, children }: FormSwitchProps): ReactElement {
  const [other, json] = forms;
  return (
    <fieldset
      role="presentation"
      disabled={readOnly}
      className="flex min-h-11 min-w-0 shrink-0 items-center justify-between gap-4 px-5 py-1.5 text-xs text-muted"
    >
      <Segmented
        label={label}
        choices={forms}
        value={isJson ? json : other}
        onChange={(form) => onChange(form === json)}
      />
      <div className="text-right">{children}</div>
    </fieldset>
  );
}
