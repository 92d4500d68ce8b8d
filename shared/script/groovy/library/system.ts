// What a script can ask of the world. All of it goes through `Effects`, so that a replay gives the same answers.
import type { Step } from '../../../runtime/step.ts';
import { type Call, type MethodTable, type Row, statics } from '../operations/method.ts';
import { Collection } from '../values/lists.ts';
import { whole } from '../values/numbers.ts';
import type { GroovyValue } from '../values/value.ts';
import { format } from './texts/format.ts';

function log({ execution }: Call, line: string): null {
  execution.effects.log(line);
  return null;
}

function sprintf(call: Call): string {
  const isListed = call.args.length === 2 && call.value(1) instanceof Collection;
  return format(call.text(0), isListed ? call.items(1) : call.args.slice(1));
}

export function now({ execution }: Call): number {
  return Math.floor(execution.effects.now());
}

export function sleep({ execution }: Call, milliseconds: number): Step<GroovyValue> {
  return execution.effects.sleep(Math.max(milliseconds, 0));
}

const SLEEP: Row<null> = [
  'sleep(Number milliseconds) -> void',
  'Waits, and lets other work go on.',
  (_, call) => sleep(call, call.double(0)),
];

export const SYSTEM_TABLES: readonly MethodTable[] = [
  statics('global', [
    ['println|print(Object value?) -> void', "Writes a line to the card's log.", (_, call) => log(call, call.text(0))],
    [
      'printf(String format, Object... values) -> void',
      "Writes a formatted line to the card's log.",
      (_, call) => log(call, sprintf(call).replace(/\n$/, '')),
    ],
    ['sprintf(String format, Object... values) -> String', 'The same as String.format.', (_, call) => sprintf(call)],
    SLEEP,
  ]),
  statics('Thread', [SLEEP]),
  statics('System', [
    ['currentTimeMillis() -> Number', 'Milliseconds since 1970.', (_, call) => whole('Long', now(call))],
    ['lineSeparator() -> String', 'A line break.', () => '\n'],
  ]),
];
