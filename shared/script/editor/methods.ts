// The library methods that a value of a type has.
import type { FieldType, TypeName } from '../../types/field-type.ts';
import { type CatalogueEntry, libraryCatalogue } from '../groovy/library/catalogue.ts';

const RECEIVERS: Readonly<Record<TypeName, readonly string[]>> = {
  string: ['String'],
  date: ['String'],
  date_time: ['String'],
  number: ['Number'],
  boolean: [],
  object: ['Map'],
  file: ['Map'],
  '*': ['List', 'String', 'Map', 'Number'],
};

export function methodsFor({ name, list }: FieldType): readonly CatalogueEntry[] {
  return entriesOf([...(list ? ['List'] : RECEIVERS[name]), 'Object']);
}

/** One entry for each name, from the first receiver that has it. A receiver may be a class, or `global`. */
export function entriesOf(receivers: readonly string[]): readonly CatalogueEntry[] {
  const catalogue = libraryCatalogue();
  const byName = new Map<string, CatalogueEntry>();
  for (const receiver of receivers) {
    for (const entry of catalogue)
      if (entry.receiver === receiver && !byName.has(entry.name)) byName.set(entry.name, entry);
  }
  return [...byName.values()].sort((a, b) => a.name.localeCompare(b.name, 'en'));
}
