import type { ReactElement } from 'react';
import { type ActionName, keyOfAction } from '#shared/connectors/link.ts';
import { Only } from '../../../accounts/Only.tsx';
import { Note, TextButton } from '../../../ui/Note.tsx';
import { listFields, useListings } from '../../state/links.ts';

/** How the listing of an action's dynamic fields went, and the way to list them again. */
export function ListingNote({ action }: { readonly action: ActionName }): ReactElement {
  const listing = useListings((listings) => listings[keyOfAction(action)]);
  const again = (
    <Only to="editor">
      <TextButton onClick={() => listFields(action)}>List them again</TextButton>
    </Only>
  );
  switch (listing?.status) {
    case 'failed':
      return (
        <Note tone="warning">
          Its dynamic fields could not be listed. {listing.reason} {again}
        </Note>
      );
    case 'listed':
      return <Note>Some of its fields are listed by the service. {again}</Note>;
    default:
      return <Note>Asking the service for its dynamic fields…</Note>;
  }
}
