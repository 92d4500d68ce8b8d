import { formsOf } from '#shared/records/form.ts';

export const field = (token, control = 'input', rest = {}) => ({ token, name: token, control, ...rest });
export const reference = (token, source) => field(token, 'select', { source });
export const form = (token, ...fields) => ({ pbcToken: 'shop', token, name: token, fields });

const MAKER = form('maker', field('title'), field('city'));
export const PART = form('part', field('title'), reference('maker', 'maker'), reference('parent', 'part'));
export const FORMS = formsOf([MAKER, PART]);
