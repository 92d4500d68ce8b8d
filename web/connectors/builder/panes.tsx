// The two columns beside the outline.
import { clsx } from 'clsx';
import { type ReactElement, type ReactNode, useState } from 'react';
import type { Parameter } from '#shared/connectors/model.ts';
import type { ValueObject } from '#shared/values/value.ts';
import { Note, TextButton } from '../../ui/Note.tsx';
import { ParameterForm } from '../form/ParameterForm.tsx';

export function MainPane({ children }: { readonly children: ReactNode }): ReactElement {
  return <main className="flex min-w-110 flex-3 flex-col">{children}</main>;
}

interface SidePaneProps {
  readonly title: string;
  readonly beside?: ReactNode;
  /** It keeps what was entered in it. */
  readonly isHidden?: boolean;
  readonly children: ReactNode;
}

export function SidePane({ title, beside, isHidden = false, children }: SidePaneProps): ReactElement {
  return (
    <aside
      aria-label={title}
      className={clsx('min-w-80 flex-2 flex-col border-l border-line bg-canvas', isHidden ? 'hidden' : 'flex')}
    >
      <div className="flex h-12 shrink-0 items-center justify-between gap-2 border-b border-line px-4">
        <h2 className="eyebrow">{title}</h2>
        {beside}
      </div>
      <div className="min-h-0 flex-1 space-y-4 overflow-y-auto p-4">{children}</div>
    </aside>
  );
}

/** The form that parameters make, to be tried out. */
export function Preview({ parameters }: { readonly parameters: readonly Parameter[] }): ReactElement {
  const [values, setValues] = useState<ValueObject>({});
  const isFilled = Object.keys(values).length > 0;
  const note = (
    <Note>{isFilled ? <TextButton onClick={() => setValues({})}>Clear</TextButton> : 'Try it. Nothing is saved.'}</Note>
  );
  return (
    <SidePane title="Preview" beside={parameters.length > 0 && note}>
      {parameters.length === 0 ? (
        <Note>The fields appear here as you add them.</Note>
      ) : (
        <div className="box p-4">
          <ParameterForm parameters={parameters} values={values} onChange={setValues} />
        </div>
      )}
    </SidePane>
  );
}

export function PaneHeader({ title, children }: { readonly title: string; readonly children: string }): ReactElement {
  return (
    <header className="flex h-12 shrink-0 items-center gap-3 border-b border-line px-5">
      <h2 className="shrink-0 text-[15px] font-semibold">{title}</h2>
      <p className="truncate text-muted">{children}</p>
    </header>
  );
}
