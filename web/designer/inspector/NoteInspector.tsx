import { StickyNote } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconTile } from '../../ui/CardIcon.tsx';
import { useNoteText, writeNote } from '../canvas/notes.ts';
import { useDesigner } from '../state/designer-store.ts';
import { PanelHeader } from './controls/PanelHeader.tsx';
import { Section } from './controls/Section.tsx';
import { SelectionActions } from './SelectionActions.tsx';

export function NoteInspector({ noteKey }: { readonly noteKey: string }): ReactElement {
  const readOnly = useDesigner((state) => state.readOnly);
  return (
    <>
      <PanelHeader icon={<IconTile icon={StickyNote} colour="var(--color-warn)" size={28} />} title="Note">
        Plain text for those who read the flow. It is saved with it, and never changes a result.
      </PanelHeader>
      <Section title="Text">
        <textarea
          aria-label="Text of the note"
          className="text-box block h-40 w-full py-1.5"
          readOnly={readOnly}
          value={useNoteText(noteKey)}
          onChange={({ target }) => writeNote(noteKey, target.value)}
        />
      </Section>
      <SelectionActions hasCards={false} />
    </>
  );
}
