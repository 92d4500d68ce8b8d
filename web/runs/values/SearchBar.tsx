import { List, X } from 'lucide-react';
import { type ReactElement, useEffect, useRef } from 'react';
import { Button, IconButton } from '../../ui/Button.tsx';

interface SearchBarProps {
  readonly text: string;
  /** Whether its matches are on show, and not the value. */
  readonly isListed: boolean;
  readonly onList: (text: string) => void;
  readonly onClose: () => void;
}

export function SearchBar({ text, isListed, onList, onClose }: SearchBarProps): ReactElement {
  const box = useRef<HTMLInputElement>(null);
  // Also when a match is picked, whose button then leaves the page with the focus.
  useEffect(() => box.current?.focus(), [isListed]);
  return (
    <div className="flex h-9 shrink-0 items-center gap-1 border-t border-line pr-1.5 pl-3">
      <input
        ref={box}
        type="search"
        aria-label="Search keys and values"
        placeholder="Search keys and values"
        maxLength={1000}
        className="text-box h-7 flex-1 text-xs [&::-webkit-search-cancel-button]:hidden"
        value={text}
        onChange={(event) => onList(event.target.value)}
        onKeyDown={({ key }) => {
          if (key === 'Enter') onList(text);
          if (key === 'Escape') onClose();
        }}
      />
      {!isListed && text !== '' && (
        <Button small variant="link" icon={List} onClick={() => onList(text)}>
          All matches
        </Button>
      )}
      <IconButton icon={X} label="Close the search" onClick={onClose} />
    </div>
  );
}
