// What a token that names nothing was probably meant to be.
import { nearestName } from '../script/suggest.ts';
import type { Form, Forms } from './form.ts';

export interface MeantToken {
  /** Which of the two is at fault. */
  readonly key: 'pbcToken' | 'formEntityToken';
  readonly meant: string | undefined;
}

export function groupsIn(forms: Forms): readonly string[] {
  return [...new Set([...forms.values()].map(({ pbcToken }) => pbcToken))];
}

/** @param group Left out, it is any. */
export function formsIn(forms: Forms, group: string | undefined): readonly Form[] {
  return [...forms.values()].filter(({ pbcToken }) => group === undefined || pbcToken === group);
}

export function nearestToken(forms: Forms, group: string, token: string): MeantToken {
  const beside = formsIn(forms, group).map((form) => form.token);
  if (beside.length > 0) return { key: 'formEntityToken', meant: nearestName(token, beside) };
  return { key: 'pbcToken', meant: nearestName(group, groupsIn(forms)) };
}

export function nearestField({ fields }: Form, token: string): string | undefined {
  const tokens = fields.map((field) => field.token);
  return nearestName(token, tokens);
}
