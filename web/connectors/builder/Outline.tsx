// The parts of a connector type, to choose one from.

import { clsx } from 'clsx';
import { CircleAlert, KeyRound, ListTree, type LucideIcon, Plus, TextCursorInput, Zap } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Button } from '../../ui/Button.tsx';
import { matching } from '../../ui/matching.ts';
import { NameDialog } from '../../ui/NameDialog.tsx';
import { Note } from '../../ui/Note.tsx';
import { SearchBox } from '../../ui/SearchBox.tsx';
import { unusedName } from '../../ui/unused-name.ts';
import { VirtualList } from '../../ui/VirtualList.tsx';
import { starterAction } from '../starters.ts';
import { draftOf, settle } from './action-draft.ts';
import { faultOfActionName } from './names.ts';
import type { TypeDraft } from './use-type-draft.ts';

/** A number is the id of an action's draft. */
export type Place = 'form' | 'sign-in' | number;

const ROW_HEIGHT = 32;

interface OutlineProps {
  readonly draft: TypeDraft;
  readonly place: Place;
  readonly onPlace: (place: Place) => void;
}

export function Outline({ draft, place, onPlace }: OutlineProps): ReactElement {
  const { actions, readOnly } = draft;
  const [search, setSearch] = useState('');
  const [isAdding, setAdding] = useState(false);
  const shown = matching(actions, search, ({ action }) => [action.name, action.description]);
  const names = (): readonly string[] => actions.map(({ action }) => action.name);
  const leadsTo = (target: Place): Pick<EntryProps, 'isOpen' | 'onClick'> => ({
    isOpen: place === target,
    onClick: () => onPlace(target),
  });

  async function add(name: string): Promise<void> {
    const fault = faultOfActionName(name, names());
    if (fault) throw new Error(fault);
    const added = draftOf(starterAction(name));
    draft.changeActions((old) => [...old, added]);
    setSearch('');
    onPlace(added.id);
  }

  return (
    <nav aria-label="Parts of the type" className="flex w-60 shrink-0 flex-col border-r border-line 2xl:w-72">
      <div className="p-2">
        <Entry icon={TextCursorInput} title="Connector form" {...leadsTo('form')} />
        <Entry icon={KeyRound} title="Sign-in script" {...leadsTo('sign-in')} />
      </div>
      <div className="space-y-2 border-t border-line px-3 py-2">
        <div className="flex h-7 items-center justify-between">
          <h2 className="eyebrow pl-1">Actions{actions.length > 0 && ` · ${actions.length.toLocaleString('en')}`}</h2>
          {!readOnly && (
            <Button small variant="link" icon={Plus} onClick={() => setAdding(true)}>
              New action
            </Button>
          )}
        </div>
        {actions.length > 0 && (
          <SearchBox label="Search actions" className="w-full" value={search} onChange={setSearch} />
        )}
        {shown.length === 0 && (
          <div className="px-1">
            <Note>
              {actions.length > 0 ? 'No action matches.' : 'None yet. Each action becomes a card in the palette.'}
            </Note>
          </div>
        )}
      </div>
      <VirtualList
        label="Actions"
        items={shown}
        rowHeight={ROW_HEIGHT}
        reveal={shown.findIndex(({ id }) => id === place)}
      >
        {(each) => (
          <div className="px-2">
            <Entry
              icon={each.action.kind === 'metadata' ? ListTree : Zap}
              title={each.action.name}
              isFaulty={Object.keys(settle(each).faults).length > 0}
              {...leadsTo(each.id)}
            />
          </div>
        )}
      </VirtualList>
      {isAdding && (
        <NameDialog
          title="New action"
          description="Name it after what it does, such as listUsers."
          action="Create"
          suggestion={unusedName('myAction', names())}
          onName={add}
          onClose={() => setAdding(false)}
        />
      )}
    </nav>
  );
}

interface EntryProps {
  readonly icon: LucideIcon;
  readonly title: string;
  readonly isOpen: boolean;
  readonly isFaulty?: boolean;
  readonly onClick: () => void;
}

function Entry({ icon: Icon, title, isOpen, isFaulty = false, onClick }: EntryProps): ReactElement {
  return (
    <button
      type="button"
      title={title}
      aria-current={isOpen}
      onClick={onClick}
      className={clsx(
        'flex h-8 w-full items-center gap-2 rounded-md px-2 text-left -outline-offset-2!',
        isOpen ? 'bg-accent-soft font-medium text-accent' : 'hover:bg-sunken',
      )}
    >
      <Icon size={14} className={clsx('shrink-0', !isOpen && 'text-muted')} aria-hidden />
      <span className="flex-1 truncate">{title}</span>
      {isFaulty && <CircleAlert size={13} className="shrink-0 text-bad" aria-label="Has an error" />}
    </button>
  );
}
