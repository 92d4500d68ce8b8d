import { expect, test } from 'vitest';
import { askedFor, placeIn, searchOf } from './filters.ts';

const read = (search: string) => placeIn(new URLSearchParams(search));

test.each([
  ['?flow=a%26b&status=failed&time=week&error=50%25&before=x&before=y', undefined],
  ['?status=lost&time=ever&from=2025-01-01', ''],
  ['?time=between&from=2025-13-01&to=2025-01-31', '?time=between&to=2025-01-31'],
])('the address %s is kept, but for what means nothing', (search, kept) => {
  expect(searchOf(read(search))).toBe(kept ?? search);
});

test('a period ends now, and the last of two days counts whole', () => {
  expect(askedFor(read('time=hour&status=running').filters, 4_000_000)).toEqual({
    from: 400_000,
    status: 'queued,running',
  });
  expect(askedFor(read('time=between&from=2025-01-31&to=2025-01-31').filters, 0)).toEqual({
    from: new Date(2025, 0, 31).getTime(),
    to: new Date(2025, 1, 1).getTime(),
  });
});
