import type { ReactElement } from 'react';

const TIME = new Intl.DateTimeFormat(undefined, { timeStyle: 'medium' });
const DATE_AND_TIME = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

/** A moment, with its date unless that is today's. */
export function When({ at }: { readonly at: number }): ReactElement {
  const date = new Date(at);
  const isToday = date.toDateString() === new Date().toDateString();
  return (
    <time dateTime={date.toISOString()} className="whitespace-nowrap tabular-nums">
      {isToday ? `Today, ${TIME.format(date)}` : DATE_AND_TIME.format(date)}
    </time>
  );
}
