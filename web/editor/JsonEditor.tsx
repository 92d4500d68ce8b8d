import type { ReactElement } from 'react';
import { CodeEditor } from './CodeEditor.tsx';
import type { Mark } from './surface.ts';

interface JsonEditorProps {
  readonly label: string;
  /** As typed, so it may be half written. */
  readonly value: string;
  readonly onChange: (text: string) => void;
  readonly readOnly?: boolean;
  readonly placeholder?: string;
  /** Underlined at its place. */
  readonly error?: Mark;
}

/** Fills its parent. */
export function JsonEditor({ error, ...props }: JsonEditorProps): ReactElement {
  return <CodeEditor {...props} syntax="json" size="page" marks={error ? [error] : []} />;
}
