// From an OpenAPI file to a connector type, in three steps: the file, the choices, and what came of them.
import { useMutation } from '@tanstack/react-query';
import { clsx } from 'clsx';
import { FileUp } from 'lucide-react';
import { type DragEvent, type ReactElement, useState } from 'react';
import { type ApiDescription, readDescription } from '#shared/connectors/openapi/description.ts';
import { FileButton } from '../../ui/FileButton.tsx';
import { Note } from '../../ui/Note.tsx';
import { Screen } from '../Screen.tsx';
import { ImportChoices } from './ImportChoices.tsx';
import { ImportOutcome, type Outcome } from './ImportOutcome.tsx';

export function ImportPage(): ReactElement {
  const reading = useMutation({ mutationFn: read, gcTime: 0 });
  const [outcome, setOutcome] = useState<Outcome>();
  const { data: description, variables: file, error, isPending } = reading;

  function step(): ReactElement {
    if (outcome) return <ImportOutcome {...outcome} />;
    if (description) return <ImportChoices description={description} onBack={reading.reset} onImported={setOutcome} />;
    return (
      <DropZone isReading={isPending} onFile={reading.mutate}>
        {error && <Note tone="error">{`${file?.name} cannot be imported. ${error.message}`}</Note>}
      </DropZone>
    );
  }
  return <Screen title="Import from OpenAPI">{step()}</Screen>;
}

async function read(file: File): Promise<ApiDescription> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  // A large file holds the page up for seconds, so the page first gets the time to say that it is reading.
  await new Promise((resolve) => setTimeout(resolve, 30));
  return readDescription(bytes);
}

interface DropZoneProps {
  readonly isReading: boolean;
  readonly onFile: (file: File) => void;
  readonly children: ReactElement | null;
}

function DropZone({ isReading, onFile, children }: DropZoneProps): ReactElement {
  const [isOver, setOver] = useState(false);

  function onDragOver(event: DragEvent): void {
    event.preventDefault();
    setOver(true);
  }

  function onDrop(event: DragEvent): void {
    event.preventDefault();
    setOver(false);
    const [file] = event.dataTransfer.files;
    if (file) onFile(file);
  }

  return (
    <main
      className="flex-1 overflow-y-auto px-6 py-16"
      onDragOver={onDragOver}
      onDragLeave={() => setOver(false)}
      onDrop={onDrop}
    >
      <div
        className={clsx(
          'mx-auto flex max-w-2xl flex-col items-center gap-3 rounded-xl border-2 border-dashed px-8 py-14 text-center',
          isOver ? 'border-accent bg-accent-soft' : 'border-line-strong bg-surface',
        )}
      >
        <FileUp size={28} className="text-accent" aria-hidden />
        <h2 className="text-base font-semibold">Drop the service's API description here</h2>
        <p className="max-w-md text-muted">
          OpenAPI 3 or Swagger 2, as JSON or YAML. You choose the operations, and get a connector type with its sign-in
          and a typed action for each.
        </p>
        <FileButton variant="primary" accept=".json,.yaml,.yml" disabled={isReading} onFile={onFile}>
          {isReading ? 'Reading…' : 'Choose a file'}
        </FileButton>
        {children}
      </div>
    </main>
  );
}
