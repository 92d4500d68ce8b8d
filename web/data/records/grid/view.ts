// Which records the grid shows, and in what order.
import { type Form, findField, ID_FIELD } from '#shared/records/form.ts';
import type { GridQuery } from '../../../api/records.ts';
import type { Filter } from './filters.ts';

export interface View {
  readonly search: string;
  readonly filters: readonly Filter[];
  readonly sort: string;
  readonly order: 'asc' | 'desc';
  readonly offset: number;
  readonly limit: number;
}

export const FIRST_VIEW: View = { search: '', filters: [], sort: ID_FIELD.token, order: 'asc', offset: 0, limit: 50 };

export function queryOf({ filters, ...view }: View): GridQuery {
  return { ...view, filters: filters.map(({ field, test, value }) => ({ field: field.token, test, value })) };
}

/** Up, then down, and then by id again. */
export function sortedBy({ sort, order }: View, token: string): Pick<View, 'sort' | 'order'> {
  if (sort !== token) return { sort: token, order: 'asc' };
  return order === 'asc' ? { sort, order: 'desc' } : { sort: ID_FIELD.token, order: 'asc' };
}

export function lastOffset({ limit }: View, total: number): number {
  return Math.max(0, Math.ceil(total / limit) - 1) * limit;
}

/** Without what rests on a field that has since gone, or become another kind. */
export function fittedTo(form: Form, view: View): View {
  const filters = view.filters.filter(({ field: { token, control, source } }) => {
    const field = findField(form, token);
    return field?.control === control && field.source === source;
  });
  return { ...view, filters, sort: findField(form, view.sort) ? view.sort : ID_FIELD.token };
}
