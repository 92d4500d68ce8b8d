// Reads a setting of an `http { }` block, or of what a connector's script returned, as a card would read its field.
import type { ValueField } from '../cards/definition.ts';
import { amountField, booleanField, objectField, textField } from '../cards/fields.ts';
import type { RouteSettings } from '../http/request.ts';
import type { ValueObject } from '../values/value.ts';

export function settingIn<T>(settings: ValueObject, name: string, { read }: ValueField<T>): T {
  const value = settings[name] ?? null;
  return read(value === '' ? null : value, `"${name}"`);
}

export const TEXT = textField('', '');
export const MAP = objectField('');
export const AMOUNT = amountField('', 0);

export function routeIn(settings: ValueObject): RouteSettings {
  return {
    proxyHost: settingIn(settings, 'proxyHost', TEXT),
    proxyPort: settingIn(settings, 'proxyPort', AMOUNT),
    ignoreSSL: settingIn(settings, 'ignoreSSL', booleanField('', false)),
  };
}
