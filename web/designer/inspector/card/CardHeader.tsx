// A card's id, what it does, and what can be done to it as a whole.

import { ArrowLeftToLine, ArrowRightToLine, Trash2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { renameCard } from '#shared/flow/edits/rename.ts';
import { keyOf, type PlacedCard } from '#shared/flow/outline.ts';
import { CardTrial } from '../../../live/CardTrial.tsx';
import { IconButton } from '../../../ui/Button.tsx';
import { CardIcon } from '../../../ui/CardIcon.tsx';
import { CommitBox, IN_PLACE } from '../../../ui/CommitBox.tsx';
import { deleteSelected, reorderCard } from '../../canvas/actions.ts';
import { isActionCard, isBroken, titleOf } from '../../state/action.ts';
import { edit } from '../../state/designer-store.ts';
import { Editable } from '../controls/Editable.tsx';
import { FaultNotes } from '../field/FieldNotes.tsx';
import { useFaultsAt } from '../field/use-faults.ts';
import { CardExample } from './CardExample.tsx';

export function CardHeader({ placed }: { readonly placed: PlacedCard }): ReactElement {
  const { card, definition, key, frame, index } = placed;
  const [exampleOf, setExampleOf] = useState<string>();
  const showsExample = exampleOf === card.brick;
  const faults = useFaultsAt(key, null);

  function rename(id: string): boolean {
    return edit((flow) => renameCard(flow, key, id), { select: { kind: 'card', key: keyOf(frame.key, id) } });
  }

  return (
    <header className="space-y-2 px-4 py-3.5">
      <Editable className="flex items-center">
        <CardIcon brick={card.brick} size={32} />
        <div className="ml-1.5 flex min-w-0 flex-1 flex-col items-start">
          <CommitBox
            label="Card id"
            title="Rename the card. References to it follow."
            value={card.id}
            onCommit={rename}
            className={`${IN_PLACE} max-w-full text-[15px] leading-5 font-semibold`}
          />
          <h2 className="max-w-full truncate pl-1.25 text-xs text-muted">
            {titleOf(placed)} · card {placed.number}
          </h2>
        </div>
        <IconButton
          icon={ArrowLeftToLine}
          label="Run earlier"
          disabled={index === 0}
          onClick={() => reorderCard(key, 'earlier')}
        />
        <IconButton
          icon={ArrowRightToLine}
          label="Run later"
          disabled={index === frame.cards.length - 1}
          onClick={() => reorderCard(key, 'later')}
        />
        <IconButton icon={Trash2} label="Delete card" onClick={deleteSelected} className="-mr-1.5" />
      </Editable>
      {isActionCard(card) && !isBroken(card) && (
        <p className="text-muted wrap-anywhere empty:hidden">{definition?.help}</p>
      )}
      {definition && !isActionCard(card) && (
        <p className="text-muted wrap-anywhere">
          {definition.help}{' '}
          <button
            type="button"
            aria-expanded={showsExample}
            onClick={() => setExampleOf(showsExample ? undefined : card.brick)}
            className="rounded-xs text-accent hover:underline"
          >
            Example
          </button>
        </p>
      )}
      {definition && showsExample && <CardExample example={definition.example} />}
      <CardTrial placed={placed} />
      <FaultNotes faults={faults} />
    </header>
  );
}
