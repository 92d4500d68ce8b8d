// What a card gives: its outputs with their types and last values, and those that the user adds.
import { Plus } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { Analysis } from '#shared/check/analysis.ts';
import { pathSubject } from '#shared/check/check-paths.ts';
import { freeName } from '#shared/flow/edits/add.ts';
import { addOutput } from '#shared/flow/edits/outputs.ts';
import type { PlacedCard } from '#shared/flow/outline.ts';
import { UNKNOWN } from '#shared/types/shape.ts';
import { Button } from '../../../ui/Button.tsx';
import { Note } from '../../../ui/Note.tsx';
import { edit } from '../../state/designer-store.ts';
import { Editable } from '../controls/Editable.tsx';
import { Section } from '../controls/Section.tsx';
import { PathOffers } from '../data/PathOffers.tsx';
import { OutputRow } from './OutputRow.tsx';

interface CardOutputsProps {
  readonly placed: PlacedCard;
  readonly analysis: Analysis;
}

export function CardOutputs({ placed, analysis }: CardOutputsProps): ReactElement | null {
  const { card, definition, key } = placed;
  const shapes = analysis.cards.get(key);
  const added = definition?.addedOutputs;
  // One that is declared by mistake is listed too, with its problem.
  const names = [...new Set([...Object.keys(definition?.outputs ?? {}), ...Object.keys(card.outputs ?? {})])];
  const [newest, setNewest] = useState<string>();
  if (names.length === 0 && !added) return null;

  const add = (name: string): boolean => edit((flow) => addOutput(flow, key, name));
  function addUnnamed(): void {
    const name = freeName('field', new Set(names));
    if (add(name)) setNewest(name);
  }

  return (
    <Section title={definition?.headers?.outputs ?? 'Outputs'}>
      <Editable className="space-y-2">
        {names.map((name) => (
          <OutputRow
            key={name}
            placed={placed}
            name={name}
            shape={shapes?.outputs.fields.get(name) ?? UNKNOWN}
            isNew={name === newest}
            onNameFocus={() => setNewest(undefined)}
          />
        ))}
        {added && (
          <>
            <div className="flex items-center gap-1.5">
              <Button variant="link" small icon={Plus} onClick={addUnnamed} className="-ml-2">
                Add output
              </Button>
              <Note>{added.help}</Note>
            </div>
            <PathOffers
              label="Outputs to add"
              subject={shapes && pathSubject(placed, added.pathInto, shapes.inputs)}
              except={names}
              onPick={add}
            />
          </>
        )}
      </Editable>
    </Section>
  );
}
