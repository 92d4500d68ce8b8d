// What real Groovy cannot be asked: the run's clock, results that are dates, and the parts that are refused.
import { expect, test } from 'vitest';
import { failure, run } from '../groovy.fixture.ts';

const effects = { now: () => Date.parse('2024-03-31T10:30:00.250Z') };

test.each([
  ['new Date()', '2024-03-31T10:30:00.250Z'],
  ["Calendar.getInstance(TimeZone.getTimeZone('Asia/Tokyo'))", '2024-03-31T10:30:00.250Z'],
  ['[new Date().clearTime() - 1, TimeZone.default]', ['2024-03-30T00:00:00Z', 'UTC']],
  ["java.sql.Date.valueOf('2024-01-05')", '2024-01-05'],
  ["Date.parse('dd-MMM-yy', '03-Feb-24')", '2024-02-03T00:00:00Z'],
  ['use(TimeCategory) { [1.month.ago, 2.hours.from.now] }', ['2024-02-29T00:00:00Z', '2024-03-31T12:30:00.250Z']],
  ["['43-12-31', '44-03-30', '44-04-01'].collect { Date.parse('yy-MM-dd', it).year + 1900 }", [2043, 2044, 1944]],
])('%s gives %j', async (script, result) => {
  expect(await run(script, { effects })).toEqual(result);
});

test.each(['1 / 0', 'sleep(1); 1 / 0', 'sleep(1)'])('TimeCategory ends with a closure that does %s', async (body) => {
  expect(await run(`try { use(TimeCategory) { ${body} } } catch (e) { }; new Date() + 2 - new Date()`)).toBe(2);
});

test.each([
  ['"${Calendar.instance}"', /whole Calendar/],
  ["TimeZone.setDefault(TimeZone.getTimeZone('Asia/Tokyo'))", /Default zones other than UTC/],
  ["new Date('5 May 24')", /without a pattern/],
  ["Date.parse('HH:mm z', '10:00 IST')", /zone as "IST"/],
  ['new Date(Long.MAX_VALUE).time', /280,000 years/],
  ['use(String) { }', /Categories other than TimeCategory/],
])('%s is refused by name, past any catch', async (script, message) => {
  const error = await failure(`try { ${script}.toString() } catch (e) { }`);
  expect(error.message).toMatch(message);
  expect(error.position).toBeDefined();
});
