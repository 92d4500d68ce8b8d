// The forms that the tests of dot walks share.
import { type Control, type FormField, formsOf } from '../../../records/form.ts';

function field(token: string, control: Control, more: Partial<FormField> = {}): FormField {
  return { token, name: token.toUpperCase(), control, ...more };
}

const TITLE = field('title', 'input');

export const FORMS = formsOf([
  {
    pbcToken: 'mill',
    token: 'firm',
    name: 'Firm',
    fields: [TITLE, field('boss', 'acl', { source: 'person' }), field('staff', 'editable', { source: 'person' })],
  },
  {
    pbcToken: 'mill',
    token: 'person',
    name: 'Person',
    fields: [
      TITLE,
      field('age', 'number'),
      field('born', 'date'),
      field('firm', 'select', { source: 'firm' }),
      field('pets', 'acl', { source: 'pet', multiple: true }),
    ],
  },
  { pbcToken: 'mill', token: 'pet', name: 'Pet', fields: [field('kind', 'radio'), field('tame', 'switch')] },
  { pbcToken: 'zoo', token: 'cage', name: 'Cage', fields: [TITLE] },
]);

export const FIRM = { pbcToken: 'mill', formEntityToken: 'firm', id: 1 };
export const DATA = "def data = [pbcToken: 'mill', formEntityToken: 'firm', id: 1]\n";
