// A pin as the user writes it.
import { parseJson, stringifyJson } from '#shared/values/json.ts';
import { JsonError } from '#shared/values/json-error.ts';
import { isObject, type Value, type ValueObject } from '#shared/values/value.ts';

/** Of its JSON. The flow file is saved whole at every edit. */
export const MOST_PIN_CHARACTERS = 2_000_000;

export interface PinFault {
  readonly message: string;
  readonly line?: number;
  readonly column?: number;
}

/** @param names The card's outputs. Without any, it may have whatever the pin says. */
export function readPin(
  text: string,
  names: readonly string[],
): { readonly pin: ValueObject } | { readonly fault: PinFault } {
  let pin: Value;
  try {
    pin = parseJson(text);
  } catch (error) {
    if (!(error instanceof JsonError)) throw error;
    return { fault: { message: `This is not JSON yet. ${error.message}.`, line: error.line, column: error.column } };
  }
  const outputs = names.map((name) => `"${name}"`).join(', ');
  if (!isObject(pin)) return { fault: { message: `A pin is an object of the card's outputs: ${outputs}.` } };
  const stray = Object.keys(pin).find((name) => names.length > 0 && !names.includes(name));
  if (stray !== undefined) return { fault: { message: `The card has no output "${stray}". It has ${outputs}.` } };
  if (stringifyJson(pin).length > MOST_PIN_CHARACTERS)
    return {
      fault: {
        message: `A pin may have ${MOST_PIN_CHARACTERS.toLocaleString('en')} characters. Leave out some items.`,
      },
    };
  return { pin };
}
