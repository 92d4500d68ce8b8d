import { useMutation, useQuery } from '@tanstack/react-query';
import { type ReactElement, useEffect, useMemo, useState } from 'react';
import type { ApiDescription } from '#shared/connectors/openapi/description.ts';
import type { Note as ImportNote } from '#shared/connectors/openapi/document.ts';
import { importDescription } from '#shared/connectors/openapi/import.ts';
import { counted } from '#shared/values/text.ts';
import { createType } from '../../api/connectors.ts';
import { Button } from '../../ui/Button.tsx';
import { Labelled } from '../../ui/Labelled.tsx';
import { Note } from '../../ui/Note.tsx';
import { Select } from '../../ui/Select.tsx';
import { unusedName } from '../../ui/unused-name.ts';
import { TYPES_QUERY } from '../queries.ts';
import type { Outcome } from './ImportOutcome.tsx';
import { NoteList } from './NoteList.tsx';
import { OperationPicker } from './OperationPicker.tsx';

/** A description with more starts with none chosen, since each would be a card in the palette. */
const MOST_CHOSEN_AT_FIRST = 100;
const OPERATIONS_A_TURN = 20;

interface ImportChoicesProps {
  readonly description: ApiDescription;
  readonly onBack: () => void;
  readonly onImported: (outcome: Outcome) => void;
}

export function ImportChoices({ description, onBack, onImported }: ImportChoicesProps): ReactElement {
  const { title, operations, signIns } = description;
  const taken = useQuery(TYPES_QUERY).data?.map((type) => type.name) ?? [];
  const [typedName, setName] = useState<string>();
  const [signIn, setSignIn] = useState(signIns[0]?.name);
  const [chosen, setChosen] = useState<ReadonlySet<string>>(
    () => new Set(operations.length > MOST_CHOSEN_AT_FIRST ? [] : operations.map((operation) => operation.name)),
  );
  const name = typedName ?? unusedName(title, taken);
  const notesOnChosen = useNotesOn(description, chosen, signIn);
  const notes = useMemo(() => [...description.notes, ...(notesOnChosen ?? [])], [description, notesOnChosen]);

  const { mutate, reset, error, isPending } = useMutation({
    async mutationFn(): Promise<void> {
      const imported = importDescription(description, { name: name.trim(), operations: [...chosen], signIn });
      await createType(imported.type);
      onImported({ type: imported.type, notes: [...description.notes, ...imported.notes] });
    },
  });

  return (
    <main className="flex min-h-0 flex-1 bg-surface">
      <OperationPicker operations={operations} chosen={chosen} onChange={setChosen} />
      <form
        aria-label="Import"
        className="flex w-96 shrink-0 flex-col border-l border-line bg-canvas"
        onSubmit={(event) => {
          event.preventDefault();
          mutate();
        }}
      >
        <div className="min-h-0 flex-1 space-y-4 overflow-y-auto p-4">
          <Labelled label="Name of the type">
            <input
              aria-label="Name of the type"
              className="text-box block w-full"
              maxLength={200}
              value={name}
              onChange={({ target }) => {
                setName(target.value);
                reset();
              }}
            />
          </Labelled>
          <Labelled label="Sign-in" help="Each connector then asks for its own credentials.">
            <Select label="Sign-in" value={signIn ?? ''} onChange={(picked) => setSignIn(picked || undefined)}>
              {signIns.map((each) => (
                <option key={each.name} value={each.name}>
                  {each.label}
                </option>
              ))}
              <option value="">None</option>
            </Select>
          </Labelled>
          <NoteList notes={notes} isComplete={notesOnChosen !== undefined} />
        </div>
        <div className="space-y-2 border-t border-line p-4">
          {error && <Note tone="error">{error.message}</Note>}
          <div className="flex justify-between gap-2">
            <Button onClick={onBack}>Another file</Button>
            <Button type="submit" variant="primary" disabled={isPending || chosen.size === 0 || name.trim() === ''}>
              {isPending ? 'Importing…' : `Import ${counted(chosen.size, 'operation')}`}
            </Button>
          </div>
        </div>
      </form>
    </main>
  );
}

/** Tries the import a few operations at a time, so that a thousand do not hold the page up. `undefined` until done. */
function useNotesOn(
  description: ApiDescription,
  chosen: ReadonlySet<string>,
  signIn: string | undefined,
): readonly ImportNote[] | undefined {
  const [notes, setNotes] = useState<readonly ImportNote[]>();
  useEffect(() => {
    const left = [...chosen];
    const found: ImportNote[] = [];
    function takeTurn(): void {
      found.push(
        ...importDescription(description, { name: '', operations: left.splice(0, OPERATIONS_A_TURN), signIn }).notes,
      );
      if (left.length > 0) timer = setTimeout(takeTurn);
      else setNotes(found);
    }
    let timer = setTimeout(takeTurn);
    setNotes(undefined);
    return () => clearTimeout(timer);
  }, [description, chosen, signIn]);
  return notes;
}
