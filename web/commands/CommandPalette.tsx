// One box that finds commands, flows, connectors, forms and cards.

import { Command } from 'cmdk';
import { Search } from 'lucide-react';
import { type ReactElement, useRef, useState } from 'react';
import { Modal, ModalTitle } from '../ui/Dialog.tsx';
import { matching } from '../ui/matching.ts';
import { Chord } from './Chord.tsx';
import { useOffered } from './commands.ts';
import { type Finding, useFinders } from './finders.ts';
import { ranked } from './ranking.ts';
import { usePlaces } from './use-places.tsx';

const MOST_IN_A_GROUP = 30;

export function CommandPalette({ onClose }: { readonly onClose: () => void }): ReactElement {
  const [search, setSearch] = useState('');
  const chosen = useRef<Finding>(null);
  const commands = useOffered()
    .filter(({ isAvailable, isKeyOnly }) => !isKeyOnly && (isAvailable?.() ?? true))
    .map((command) => ({ ...command, id: command.title }));
  const finders = useFinders();
  const listed = matching<Finding>([...commands, ...usePlaces()], search, ({ title, group }) => [title, group]);
  const groups = ranked([...listed, ...finders.flatMap((find) => find(search))], search);

  function choose(finding: Finding): void {
    chosen.current = finding;
    onClose();
  }

  // It runs once the focus is back where it was, as its key would.
  return (
    <Modal className="w-150" aria-describedby={undefined} onClose={onClose} onClosed={() => chosen.current?.run()}>
      <ModalTitle className="sr-only">Commands</ModalTitle>
      <Command
        label="Search commands, flows and cards"
        shouldFilter={false}
        vimBindings={false}
        loop
        className="flex min-h-0 flex-col"
      >
        <div className="flex shrink-0 items-center gap-2.5 border-b border-line px-4">
          <Search size={16} className="text-muted" aria-hidden />
          <Command.Input
            value={search}
            onValueChange={setSearch}
            placeholder="Type a command, or the name of a flow or a card"
            className="h-12 flex-1 text-[14px] outline-none placeholder:text-muted"
          />
          <Chord chord="Escape" />
        </div>
        {groups.size === 0 && (
          <p role="status" className="p-8 text-center text-muted wrap-anywhere">
            Nothing matches “{search.trim()}”.
          </p>
        )}
        <Command.List
          label="Results"
          hidden={groups.size === 0}
          className="max-h-100 scroll-py-9 overflow-y-auto p-1.5 outline-none"
        >
          {[...groups].map(([group, findings]) => (
            <Command.Group
              key={group}
              value={group}
              heading={<span className="eyebrow block px-2.5 pt-2 pb-1">{group}</span>}
            >
              {findings.slice(0, MOST_IN_A_GROUP).map((finding) => (
                <Row key={finding.id} finding={finding} onChoose={choose} />
              ))}
            </Command.Group>
          ))}
        </Command.List>
      </Command>
    </Modal>
  );
}

interface RowProps {
  readonly finding: Finding;
  readonly onChoose: (finding: Finding) => void;
}

function Row({ finding, onChoose }: RowProps): ReactElement {
  const { id, group, title, note, icon, keys: [chord] = [] } = finding;
  return (
    <Command.Item
      value={JSON.stringify([group, id])}
      onSelect={() => onChoose(finding)}
      className="flex h-8 cursor-pointer items-center gap-2 rounded-md px-2.5 aria-selected:bg-accent-soft"
    >
      {icon}
      <span className="max-w-4/5 shrink-0 truncate">{title}</span>
      <span className="flex-1 truncate text-xs text-muted">{note}</span>
      {chord && <Chord chord={chord} />}
    </Command.Item>
  );
}
