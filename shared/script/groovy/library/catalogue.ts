// The library as the editor's completion sees it.
import { LIBRARY } from './library.ts';

export interface CatalogueEntry {
  /** 'String', 'Number', 'List', 'Map', 'Object', 'global', or a class such as 'Math'. */
  readonly receiver: string;
  /** Whether it is called on the class, as `String.format` is, and not on a value. */
  readonly isStatic: boolean;
  readonly name: string;
  readonly signature: string;
  /** The type of what it gives, as its row spells it: `String`, `List<R>`. */
  readonly result: string | undefined;
  readonly help: string;
}

/** The interfaces that hold methods, by the type that users know them from. */
const SHOWN_AS: Readonly<Record<string, string>> = { CharSequence: 'String', Collection: 'List' };

export function libraryCatalogue(): readonly CatalogueEntry[] {
  return LIBRARY.tables.flatMap(({ receiver, isStatic, methods }) =>
    methods
      .filter(({ name }) => name !== 'new')
      .map(({ name, signature, declared, help }) => ({
        receiver: SHOWN_AS[receiver] ?? receiver,
        isStatic,
        name,
        signature,
        result: declared.shownResult,
        help,
      })),
  );
}
