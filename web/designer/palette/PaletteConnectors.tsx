// A family for each connector, and the way to make another.
import { Plus } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { Link } from 'wouter';
import { Only } from '../../accounts/Only.tsx';
import { CONNECTORS_PATH } from '../../api/connectors.ts';
import { Note, TextButton } from '../../ui/Note.tsx';
import { useConnectors } from '../state/use-connectors.ts';
import { cardsOfConnector } from './connector-cards.ts';
import { type AddingProps, keepEnter, PaletteFamily } from './PaletteFamily.tsx';

/** Nothing says which of many actions are the common ones, so only the HTTP card stands for them. */
const FEW_CARDS = 8;
/** More would push the built-in cards off the screen. */
const MOST_UNFOLDED = 2;

export function PaletteConnectors(adding: AddingProps): ReactElement {
  const { data, error, refetch } = useConnectors();
  const families = useMemo(() => (data ?? []).map((each) => ({ ...each, cards: cardsOfConnector(each) })), [data]);
  return (
    <>
      {error && !data ? (
        <div className="px-2 py-1" onKeyDownCapture={keepEnter}>
          <Note>
            The connectors could not be loaded. <TextButton onClick={refetch}>Try again</TextButton>
          </Note>
        </div>
      ) : (
        <Only to="admin">
          <Link
            href={CONNECTORS_PATH}
            onKeyDown={keepEnter}
            className="flex h-6 items-center gap-2 rounded-md px-2 text-xs text-accent -outline-offset-2 hover:bg-accent-soft"
          >
            <Plus size={13} className="w-5" aria-hidden />
            Add a connector
          </Link>
        </Only>
      )}
      {families.map(({ name, cards }) => (
        <PaletteFamily
          {...adding}
          key={name}
          id={`connector ${name}`}
          title={name}
          cards={cards}
          common={cards.length > FEW_CARDS ? cards.slice(0, 1) : cards}
          startsFolded={families.length > MOST_UNFOLDED}
        />
      ))}
    </>
  );
}
