// What a token that names nothing was probably meant to be.
import { nearestName } from '../script/suggest.ts';
import { type Form, type Forms, formsIn, groupsIn, tokensOf } from './form.ts';

export interface MeantToken {
  /** Which of the two is at fault. */
  readonly key: 'pbcToken' | 'formEntityToken';
  readonly meant: string | undefined;
}

export function nearestToken(forms: Forms, group: string, token: string): MeantToken {
  const beside = tokensOf(formsIn(forms, group));
  if (beside.length > 0) return { key: 'formEntityToken', meant: nearestName(token, beside) };
  return { key: 'pbcToken', meant: nearestName(group, groupsIn(forms)) };
}

export function nearestField({ fields }: Form, token: string): string | undefined {
  return nearestName(token, tokensOf(fields));
}
