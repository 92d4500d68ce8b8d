// Copies the way to a part of a value, in the form that a field takes.
import { clsx } from 'clsx';
import { Copy } from 'lucide-react';
import { createContext, type ReactElement, useContext } from 'react';
import { toast } from 'sonner';
import { templateFor } from '#shared/script/template.ts';
import { formatPath, type Path } from '#shared/values/path.ts';
import type { ValueSource } from './pages.ts';

/** How a field refers to the whole value on show. No field can refer to a result, or to a card's inputs. */
export const ReferenceStart = createContext<Path | undefined>(undefined);

const TOAST = { id: 'copy path' };

/** @param title Of a card's outputs, this is the card's id. */
export function referenceStartOf(source: ValueSource, title: string): Path | undefined {
  if ('value' in source) return undefined;
  if ('inputId' in source || source.of === 'input') return ['input'];
  if (source.of === 'loop') return [];
  return source.of === 'outputs' ? [title] : undefined;
}

/** A reference where there can be one, else the text for a `path` input. Empty where there is nothing to name. */
export function pathText(start: Path | undefined, path: Path): string {
  return start && start.length + path.length > 0 ? templateFor([...start, ...path]) : formatPath(path);
}

export async function copyPath(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    toast.success(`Copied ${text}`, TOAST);
  } catch {
    toast.error(`The browser did not let the page copy. The path is ${text}`, TOAST);
  }
}

export function CopyPath({ path, className }: { readonly path: Path; readonly className?: string }): ReactElement {
  const text = pathText(useContext(ReferenceStart), path);
  return (
    <button
      type="button"
      aria-label="Copy path"
      title={`Copy ${text}`}
      className={clsx('shrink-0 rounded bg-canvas p-1 text-muted hover:bg-sunken hover:text-ink', className)}
      onClick={() => copyPath(text)}
    >
      <Copy size={12} aria-hidden />
    </button>
  );
}
