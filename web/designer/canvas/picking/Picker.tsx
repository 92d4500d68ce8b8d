// The list for the open question, over the canvas.
import { Command } from 'cmdk';
import { Popover } from 'radix-ui';
import { type ReactElement, useMemo, useState } from 'react';
import type { Point } from '#shared/flow/layout.ts';
import { CardIcon, IconTile } from '../../../ui/CardIcon.tsx';
import { useCardIndex } from '../../palette/use-card-index.ts';
import { CANVAS, focusCanvas } from '../focus.ts';
import { type Choice, MOST_CHOICES, type Question, useQuestion } from './question.ts';

const WIDTH = 340;
const MARGIN = 12;

export function Picker(): ReactElement | null {
  const question = useQuestion((state) => state.question);
  if (!question) return null;
  const { x, y } = question.at ?? topOfCanvas();
  return (
    <Popover.Root open modal onOpenChange={close}>
      <Popover.Anchor className="fixed" style={{ left: x, top: y }} />
      <Popover.Portal>
        <Popover.Content
          aria-label={question.title}
          side="right"
          align="start"
          collisionPadding={MARGIN}
          className="z-50 overflow-hidden rounded-xl border border-line-strong bg-surface shadow-xl outline-none"
          style={{ width: WIDTH }}
          onCloseAutoFocus={giveKeysBack}
        >
          <Choices key={question.title} question={question} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

function Choices({ question }: { readonly question: Question }): ReactElement {
  const [query, setQuery] = useState('');
  const index = useCardIndex();
  const choices = useMemo(() => question.choices(query.trim(), index), [question, query, index]);
  return (
    <Command label={question.title} shouldFilter={false} vimBindings={false} loop>
      <div className="space-y-1.5 border-b border-line p-2">
        <p className="truncate px-0.5 text-xs font-medium text-ink-soft">{question.title}</p>
        <Command.Input
          autoFocus
          value={query}
          onValueChange={setQuery}
          placeholder="Search"
          className="text-box w-full"
        />
      </div>
      <Command.List label="Choices" className="max-h-72 scroll-py-1 overflow-y-auto p-1 outline-none">
        {choices.slice(0, MOST_CHOICES).map((choice) => (
          <ChoiceRow key={choice.id} choice={choice} />
        ))}
      </Command.List>
      {choices.length === 0 && (
        <p role="status" className="px-3 pt-3 pb-5 text-center wrap-anywhere text-muted">
          {query.trim() === '' ? 'Nothing fits here.' : `Nothing that fits matches “${query.trim()}”.`}
        </p>
      )}
    </Command>
  );
}

function ChoiceRow({ choice }: { readonly choice: Choice }): ReactElement {
  const { id, title, detail, tag, icon } = choice;
  return (
    <Command.Item
      value={id}
      aria-label={title}
      aria-description={detail}
      className="flex cursor-pointer items-center gap-2 rounded-md px-2 py-1 aria-selected:bg-accent-soft"
      onSelect={() => {
        close();
        choice.pick();
      }}
    >
      {typeof icon === 'string' ? <CardIcon brick={icon} /> : icon && <IconTile icon={icon} />}
      <span className="min-w-0 flex-1">
        <span className="block truncate leading-5">{title}</span>
        {detail && <span className="block truncate text-2xs text-muted">{detail}</span>}
      </span>
      {tag && <span className="max-w-32 shrink-0 truncate text-2xs text-accent-strong">{tag}</span>}
    </Command.Item>
  );
}

function close(): void {
  useQuestion.setState({ question: null });
}

function giveKeysBack(event: Event): void {
  event.preventDefault();
  if (document.activeElement === document.body) focusCanvas();
}

function topOfCanvas(): Point {
  const { x = 0, y = 0, width = window.innerWidth } = document.querySelector(CANVAS)?.getBoundingClientRect() ?? {};
  return { x: x + (width - WIDTH) / 2, y: y + MARGIN };
}
