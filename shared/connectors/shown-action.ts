// What an action was asked, as it is recorded: cut short, and without passwords.
import { MASK, withoutNamedSecrets } from '../http/shown.ts';
import { preview } from '../values/preview.ts';
import type { Value } from '../values/value.ts';
import type { ActionRequest } from './model.ts';
import { mapPasswords } from './passwords.ts';

export function showAction({ connector, action, inputs }: ActionRequest): Value {
  const open = withoutNamedSecrets(mapPasswords(action.inputParameters ?? [], inputs, () => MASK));
  return { connector, action: action.name, inputs: preview(open).value };
}
