import { CircleCheck, Plug } from 'lucide-react';
import type { ReactElement } from 'react';
import { navigate } from 'wouter/use-browser-location';
import type { ImportedType } from '#shared/connectors/openapi/import.ts';
import { counted } from '#shared/values/text.ts';
import { typePath } from '../../api/connectors.ts';
import { Button } from '../../ui/Button.tsx';
import { newConnectorPath } from '../addresses.ts';
import { NoteList } from './NoteList.tsx';

/** With the notes on the whole file too. */
export type Outcome = ImportedType;

export function ImportOutcome({ type: { name, actions }, notes }: Outcome): ReactElement {
  return (
    <main className="flex-1 overflow-y-auto px-6 py-12">
      <div className="mx-auto max-w-2xl space-y-6">
        <div className="box flex flex-col items-center gap-3 p-8 text-center">
          <CircleCheck size={28} className="text-good" aria-hidden />
          <h2 className="text-base font-semibold wrap-anywhere">
            Imported "{name}", with {counted(actions.length, 'action')}
          </h2>
          <p className="text-muted">They appear in the palette once the type has a connector, with your credentials.</p>
          <div className="flex gap-2">
            <Button onClick={() => navigate(typePath(name))}>Open the type</Button>
            <Button variant="primary" icon={Plug} onClick={() => navigate(newConnectorPath(name))}>
              Create a connector
            </Button>
          </div>
        </div>
        {notes.length > 0 && <NoteList notes={notes} isComplete />}
      </div>
    </main>
  );
}
