// What a card gives, with the values of the last run.
import type { ReactElement } from 'react';
import type { Analysis } from '#shared/check/analysis.ts';
import type { PlacedCard } from '#shared/flow/outline.ts';
import { typeOfShape } from '#shared/types/shape.ts';
import { useRun } from '../../../runs/run-store.ts';
import { TypeBadge } from '../../../ui/TypeBadge.tsx';
import { valueLabel } from '../../../ui/value-label.ts';
import { useDesigner } from '../../state/designer-store.ts';
import { Note } from '../controls/Note.tsx';
import { Section } from '../controls/Section.tsx';
import { FaultNotes } from '../field/FieldNotes.tsx';
import { faultOfRun } from '../field/use-faults.ts';

interface CardOutputsProps {
  readonly placed: PlacedCard;
  readonly analysis: Analysis;
}

export function CardOutputs({ placed, analysis }: CardOutputsProps): ReactElement | null {
  const { card, definition, key } = placed;
  const outputs = [...(analysis.cards.get(key)?.outputs.fields ?? [])];
  const ran = useRun(({ run }) => run?.cards.get(key)?.outputs);
  const error = useRun(({ run }) => run?.error);
  const problems = useDesigner((state) => state.problems);

  // A fault on a name that is an input as well stands under that input.
  const inputs = { ...definition?.inputs, ...card.inputs };
  const isHere = (fault: { key?: string; field?: string | null }): boolean =>
    fault.key === key && !!fault.field && !Object.hasOwn(inputs, fault.field);
  const faults = [...problems.filter(isHere), ...(error && isHere(error) ? [faultOfRun(error)] : [])];
  if (outputs.length === 0 && faults.length === 0) return null;

  return (
    <Section title={definition?.headers?.outputs ?? 'Outputs'}>
      <ul className="space-y-2">
        {outputs.map(([name, shape]) => (
          <li key={name}>
            <div className="flex items-center gap-1.5">
              <span className="shrink-0 font-medium">{name}</span>
              <TypeBadge type={typeOfShape(shape)} />
              {ran && (
                <span className="ml-auto truncate font-mono text-xs text-ink-soft">{valueLabel(ran, [name])}</span>
              )}
            </div>
            <Note>{shape.help}</Note>
          </li>
        ))}
      </ul>
      <FaultNotes faults={{ all: faults }} />
    </Section>
  );
}
