// The keys that the page on show answers to.

import { type ReactElement, useState } from 'react';
import { Dialog } from '../ui/Dialog.tsx';
import { matching } from '../ui/matching.ts';
import { Scroller } from '../ui/Scroller.tsx';
import { SearchBox } from '../ui/SearchBox.tsx';
import { Chord } from './Chord.tsx';
import { type KeyNote, useNoted, useOffered } from './commands.ts';
import { grouped } from './ranking.ts';

export function ShortcutList({ onClose }: { readonly onClose: () => void }): ReactElement {
  const [search, setSearch] = useState('');
  const all = [...useOffered(), ...useNoted()];
  const withKeys = all.filter(({ keys = [] }) => keys.length > 0);
  const groups = grouped(matching(withKeys, search, ({ title, group, keys = [] }) => [title, group, ...keys]));
  return (
    <Dialog
      wide
      title="Keyboard shortcuts"
      description="Those of this page. A key by itself works outside text boxes."
      onClose={onClose}
    >
      <SearchBox label="Search shortcuts" className="shrink-0" value={search} onChange={setSearch} />
      {groups.size === 0 && <p className="p-6 text-center text-muted">No shortcut matches.</p>}
      <Scroller label="Shortcuts" className="-mr-3 min-h-0 pr-3">
        <div className="columns-2 gap-8">
          {[...groups].map(([group, notes]) => (
            <section key={group} className="break-inside-avoid pb-4">
              <h3 className="eyebrow pb-1">{group}</h3>
              <dl>
                {notes.map((note) => (
                  <Shortcut key={note.title} note={note} />
                ))}
              </dl>
            </section>
          ))}
        </div>
      </Scroller>
    </Dialog>
  );
}

function Shortcut({ note: { title, keys = [] } }: { readonly note: KeyNote }): ReactElement {
  return (
    <div className="flex items-baseline justify-between gap-3 py-1">
      <dt>{title}</dt>
      <dd className="flex max-w-3/5 shrink-0 flex-wrap justify-end gap-x-2.5 gap-y-1">
        {keys.map((chord) => (
          <Chord key={chord} chord={chord} />
        ))}
      </dd>
    </div>
  );
}
