// The lines of the trigger's form.
import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { changeTrigger } from '#shared/flow/edits/trigger.ts';
import type { Value } from '#shared/values/value.ts';
import { editFile, useDesigner } from '../designer/state/designer-store.ts';
import { Note } from '../ui/Note.tsx';
import { faultOfTrigger } from './fault.ts';

interface RowProps {
  readonly label: string;
  /** The key of the trigger whose fault stands here. */
  readonly part?: string;
  readonly children: ReactNode;
}

export function Row({ label, part, children }: RowProps): ReactElement {
  const fault = useDesigner(({ flow }) => {
    const found = part === undefined ? undefined : faultOfTrigger(flow);
    return found?.part === part ? found?.message : undefined;
  });
  return (
    <>
      <span className="font-medium">{label}</span>
      <div className="space-y-1.5">
        {children}
        {fault && <Note tone="error">{fault}</Note>}
      </div>
    </>
  );
}

/** What is typed into one part undoes as one. */
export function setPart(part: string, value: Value | undefined): void {
  editFile((flow) => changeTrigger(flow, { [part]: value }), { group: `trigger ${part}` });
}

interface TextBoxProps extends Omit<ComponentProps<'input'>, 'onChange'> {
  readonly label: string;
  readonly onChange: (text: string) => void;
}

export function TextBox({ label, onChange, className = '', ...rest }: TextBoxProps): ReactElement {
  return (
    <input
      aria-label={label}
      spellCheck={false}
      autoComplete="off"
      className={`text-box ${className}`}
      onChange={({ target }) => onChange(target.value)}
      {...rest}
    />
  );
}
