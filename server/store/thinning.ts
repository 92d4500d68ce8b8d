// Which drafts are worth keeping, when one is saved at every pause in typing.

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

/** From the oldest down: past each age, only the last draft of each span stays. */
const SPANS = [
  { age: 60 * DAY, span: 30 * DAY },
  { age: 2 * DAY, span: DAY },
  { age: HOUR, span: HOUR },
];

export function isSameMinute(one: number, other: number): boolean {
  return isSameSpan(one, other, MINUTE);
}

/** @param drafts Oldest first. The first and the last always stay. */
export function surplus<Draft extends { readonly savedAt: number }>(drafts: readonly Draft[], now: number): Draft[] {
  return drafts.filter(({ savedAt }, index) => {
    const next = drafts[index + 1];
    const span = SPANS.find(({ age }) => now - savedAt > age)?.span;
    return index > 0 && next !== undefined && span !== undefined && isSameSpan(savedAt, next.savedAt, span);
  });
}

function isSameSpan(one: number, other: number, span: number): boolean {
  return Math.floor(one / span) === Math.floor(other / span);
}
