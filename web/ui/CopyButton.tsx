import { Copy } from 'lucide-react';
import type { ReactElement } from 'react';
import { toast } from 'sonner';
import { chordLabel } from '../commands/Chord.tsx';
import { IconButton } from './Button.tsx';

/** @param what Goes on from "Copy ". */
export function CopyButton({ what, text }: { readonly what: string; readonly text: string }): ReactElement {
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      toast.success(`Copied ${what}.`, { id: 'copied' });
    } catch {
      toast.error(
        `The browser lets only a page on https or localhost copy. Select the text, and press ${chordLabel('Mod+C')}.`,
      );
    }
  }
  return <IconButton icon={Copy} label={`Copy ${what}`} onClick={copy} />;
}
