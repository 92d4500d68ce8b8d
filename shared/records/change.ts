// What a change of a form does to one of its records.
import { tried } from '../runtime/errors.ts';
import { sameContent } from '../values/compare.ts';
import { getKey, isList, type Value } from '../values/value.ts';
import { fitField } from './fit.ts';
import { type Form, type FormField, type FormRecord, findField, isMultiple, isReference } from './form.ts';

/** The new token of each field that has one, by its old one. */
export type Renames = Readonly<Record<string, string>>;

export class FormChange {
  /** What each old field becomes; `undefined` for one that goes. */
  private readonly successors: ReadonlyMap<string, FormField | undefined>;

  constructor(
    private readonly before: Form,
    after: Form,
    renames: Renames,
  ) {
    const successorOf = ({ token }: FormField): FormField | undefined => {
      const renamed = getKey(renames, token);
      // Another field may have taken the token of one that goes.
      return renamed === undefined && Object.values(renames).includes(token)
        ? undefined
        : findField(after, renamed ?? token);
    };
    this.successors = new Map(before.fields.map((field) => [field.token, successorOf(field)]));
  }

  /** The old fields whose values are kept under another token, converted, or dropped. */
  get touched(): readonly FormField[] {
    const storageOf = (field: FormField | undefined): Value =>
      field ? [field.token, isReference(field) ? [field.source ?? '', isMultiple(field)] : field.control] : null;
    return this.before.fields.filter(
      (field) => !sameContent(storageOf(field), storageOf(this.successors.get(field.token))),
    );
  }

  /** @param lose Told of each value that the new form cannot hold. */
  apply({ id, ...data }: FormRecord, lose: (token: string) => void): FormRecord {
    const kept = Object.entries(data).flatMap(([token, value]) => {
      const successor = this.successors.get(token);
      const carried = successor && this.carry(token, successor, value);
      const isEmpty = value === null || value === '' || (isList(value) && value.length === 0);
      if (carried === undefined && !isEmpty) lose(token);
      return successor && carried !== undefined ? [[successor.token, carried]] : [];
    });
    return { id, ...Object.fromEntries(kept) };
  }

  private carry(token: string, successor: FormField, value: Value): Value | undefined {
    const field = findField(this.before, token);
    // An id means nothing in another form.
    const keepsSource = field && isReference(field) && field.source === successor.source;
    if (isReference(successor) && !keepsSource) return undefined;
    return tried(() => fitField(successor, value));
  }
}
