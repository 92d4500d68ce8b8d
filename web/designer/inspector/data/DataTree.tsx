// The data that a card can see, as a tree of references to click or drag into a field.
import { clsx } from 'clsx';
import { ChevronRight } from 'lucide-react';
import { type ReactElement, useContext, useState } from 'react';
import { toast } from 'sonner';
import { templateFor } from '#shared/script/template.ts';
import { type Shape, typeOfShape } from '#shared/types/shape.ts';
import { stepsFrom } from '#shared/types/shape-steps.ts';
import { formatPath, type Path } from '#shared/values/path.ts';
import { sampleLabel } from '../../../editor/shape-label.ts';
import { TypeBadge } from '../../../ui/TypeBadge.tsx';
import { LastField, startDrag } from './insertion.ts';

const FIRST_SHOWN = 30;

export function DataTree({ root }: { readonly root: Shape }): ReactElement {
  return <Branches shape={root} path={[]} />;
}

interface NodeProps {
  readonly shape: Shape;
  readonly path: Path;
}

function Branches({ shape, path }: NodeProps): ReactElement {
  const [showsAll, setShowsAll] = useState(false);
  const steps = [...stepsFrom(shape)];
  const shown = showsAll ? steps : steps.slice(0, FIRST_SHOWN);
  return (
    <ul className={path.length > 0 ? 'ml-2.5 border-l border-line pl-1' : '-ml-1'}>
      {shown.map(([step, part], index) => (
        <Branch key={step} shape={part} path={[...path, step]} startsOpen={path.length === 0 && index === 0} />
      ))}
      {shown.length < steps.length && (
        <li>
          <button type="button" onClick={() => setShowsAll(true)} className="ml-6 h-6 text-xs text-accent">
            Show {steps.length - shown.length} more
          </button>
        </li>
      )}
    </ul>
  );
}

function Branch({ shape, path, startsOpen }: NodeProps & { readonly startsOpen: boolean }): ReactElement {
  const [isOpen, setOpen] = useState(startsOpen);
  const lastField = useContext(LastField);
  const hasParts = stepsFrom(shape).size > 0;
  const isCard = path.length === 1 && shape.card !== undefined;

  function insert(): void {
    const insertInField = lastField.current?.current;
    if (insertInField) insertInField(path);
    else toast.info('Click in a field first, or drag the name onto one.', { id: 'no-field' });
  }

  return (
    <li>
      <div className="flex h-6 items-center">
        {hasParts && (
          <button
            type="button"
            aria-label={`Parts of ${formatPath(path)}`}
            aria-expanded={isOpen}
            onClick={() => setOpen(!isOpen)}
            className="flex size-5 shrink-0 items-center justify-center rounded text-muted hover:bg-sunken hover:text-ink"
          >
            <ChevronRight size={12} className={clsx('transition-transform', isOpen && 'rotate-90')} aria-hidden />
          </button>
        )}
        <button
          type="button"
          draggable
          aria-label={`Insert ${formatPath(path)}`}
          title={templateFor(path)}
          onClick={insert}
          onDragStart={(event) => startDrag(event, path)}
          className={clsx(
            'flex h-full min-w-0 flex-1 items-center gap-1.5 rounded px-1 text-left text-xs hover:bg-accent-soft',
            !hasParts && 'ml-5',
          )}
        >
          <span className="max-w-[60%] shrink-0 truncate font-mono">{path.at(-1)}</span>
          {isCard ? <span className="truncate text-muted">{shape.help}</span> : <TypeBadge type={typeOfShape(shape)} />}
          <span className="truncate font-mono text-muted">{sampleLabel(shape)}</span>
        </button>
      </div>
      {hasParts && isOpen && <Branches shape={shape} path={path} />}
    </li>
  );
}
