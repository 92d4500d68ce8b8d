// The helpers of the open flow, in its settings.
import { Plus, Workflow } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { counted } from '#shared/values/text.ts';
import { Button } from '../../ui/Button.tsx';
import { LinkRow } from '../../ui/LinkRow.tsx';
import { Note } from '../../ui/Note.tsx';
import { Editable } from '../inspector/controls/Editable.tsx';
import { Section } from '../inspector/controls/Section.tsx';
import { openSheet, useDesigner } from '../state/designer-store.ts';
import { NewHelperDialog } from './NewHelperDialog.tsx';

export function HelperList(): ReactElement {
  const helpers = useDesigner(({ flow }) => flow.flows) ?? [];
  const [isAdding, setAdding] = useState(false);
  return (
    <Section title="Helper flows">
      {helpers.length === 0 && <Note>A helper is a part of this flow that its cards call by name.</Note>}
      <div className="space-y-2 empty:hidden">
        {helpers.map(({ name, cards }) => (
          <LinkRow
            key={name}
            icon={Workflow}
            title={name}
            note={counted(cards.length, 'card')}
            onClick={() => openSheet(name)}
          />
        ))}
      </div>
      <Editable>
        <Button small icon={Plus} onClick={() => setAdding(true)}>
          New helper flow
        </Button>
      </Editable>
      {isAdding && <NewHelperDialog onClose={() => setAdding(false)} />}
    </Section>
  );
}
