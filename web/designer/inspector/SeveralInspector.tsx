import { Layers } from 'lucide-react';
import type { ReactElement } from 'react';
import { CardIcon, IconTile } from '../../ui/CardIcon.tsx';
import { describeKeys } from '../canvas/selection.ts';
import { titleOf } from '../state/action.ts';
import { goTo, useDesigner } from '../state/designer-store.ts';
import { PanelHeader } from './controls/PanelHeader.tsx';
import { Section } from './controls/Section.tsx';
import { SelectionActions } from './SelectionActions.tsx';

const MOST_LISTED = 40;

export function SeveralInspector({ keys }: { readonly keys: readonly string[] }): ReactElement {
  const outline = useDesigner((state) => state.outline);
  const cards = keys.flatMap((key) => outline.cards.get(key) ?? []);
  return (
    <>
      <PanelHeader icon={<IconTile icon={Layers} size={28} />} title={`Selected: ${describeKeys(keys)}`}>
        Drag one to move them all. Shift+click adds a card, or takes it out.
      </PanelHeader>
      <SelectionActions hasCards={cards.length > 0} />
      {cards.length > 0 && (
        <Section title="Cards">
          <ul className="-mx-2">
            {cards.slice(0, MOST_LISTED).map((placed) => (
              <li key={placed.key}>
                <button
                  type="button"
                  className="flex w-full items-center gap-2 rounded-md px-2 py-1 text-left hover:bg-sunken"
                  onClick={() => goTo({ key: placed.key })}
                >
                  <CardIcon brick={placed.card.brick} />
                  <span className="truncate font-medium">{placed.card.id}</span>
                  <span className="ml-auto truncate text-xs text-muted">
                    {titleOf(placed)} · {placed.number}
                  </span>
                </button>
              </li>
            ))}
            {cards.length > MOST_LISTED && (
              <li className="px-2 py-1 text-muted">and {cards.length - MOST_LISTED} more</li>
            )}
          </ul>
        </Section>
      )}
    </>
  );
}
