import { expect, test } from 'vitest';
import { failure, run } from '../groovy.fixture.ts';

/** The script, what a `catch` sees, and what the user is told if nothing catches it. */
const FAILURES: readonly (readonly [string, string | null, string])[] = [
  [
    "'abc'.toInteger()",
    'For input string: "abc"',
    'Cannot convert the String "abc" to Integer: expected a whole number',
  ],
  ["'1.5' as long", 'For input string: "1.5"', 'For a fraction, use toBigDecimal().'],
  ["'99999999999'.toInteger()", 'For input string: "99999999999"', "it is out of that type's range."],
  ["''.toDouble()", 'empty String', 'Cannot convert the String "" to Double: expected a number such as 12.5.'],
  ["'abc'.substring(1, 9)", 'begin 1, end 9, length 3', '"abc" has 3 characters, so it has no stretch from 1 to 9.'],
  ['[7].get(1)', 'Index 1 out of bounds for length 1', 'A list of 1 item has no index 1.'],
  ['1.25.setScale(1)', 'Rounding necessary', 'The result lies between 1.2 and 1.3.'],
  ["('a' =~ /b/).group()", 'No match found', 'Call find() or matches() first'],
  ['LocalDate.parse(null)', 'text', 'parse() takes a text, not null.'],
  [
    "LocalDate.parse('5.3.24')",
    "Text '5.3.24' could not be parsed at index 0",
    'expected a text such as "2024-12-31".',
  ],
  ["LocalTime.parse('9h', 'H:mm')", "Text '9h' could not be parsed at index 1", 'expected a text such as "23:59".'],
  [
    "LocalDateTime.parse('2024-03-05', 'yyyy-MM-dd')",
    "Text '2024-03-05' could not be parsed: Unable to obtain LocalDateTime from TemporalAccessor: {},ISO resolved to 2024-03-05 of type java.time.format.Parsed",
    'as LocalDateTime: the pattern reads only the LocalDate 2024-03-05.',
  ],
  ["Instant.EPOCH.format('yyyy')", 'Unsupported field: YearOfEra', 'Give it a zone first, with atZone().'],
  ["new Date().format('ddTHH')", "Illegal pattern character 'T'", "For the letter itself, write 'T'."],
  ["ZoneId.of('PST')", 'Unknown time-zone ID: PST', 'Expected a zone such as Europe/Paris'],
  ["Base64.decoder.decode('%')", 'Illegal base64 character 25', 'Expected Base64, but the String "%" holds "%".'],
  ['Optional.of(null)', null, 'An Optional cannot hold null.'],
];

test.each(FAILURES)(
  "%s keeps Java's message for a script, and explains itself to the user",
  async (script, caught, told) => {
    expect(await run(`try { ${script} } catch (e) { e.message }`)).toBe(caught);
    expect((await failure(script)).message).toContain(told);
  },
);
