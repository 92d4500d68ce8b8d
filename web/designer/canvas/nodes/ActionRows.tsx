// What a card says while its action, or a part of it, is not there.

import { CircleAlert, LoaderCircle } from 'lucide-react';
import type { ReactElement } from 'react';
import { type ActionName, keyOfAction } from '#shared/connectors/link.ts';
import { useMay } from '../../../accounts/identity.ts';
import { CONNECTOR_SPOT } from '../../state/action.ts';
import { goTo } from '../../state/designer-store.ts';
import { listFields, useListings } from '../../state/links.ts';

export function BrokenRow({ cardKey }: { readonly cardKey: string }): ReactElement {
  return (
    <Mishap text="Missing" remedy="Choose another" onRemedy={() => goTo({ key: cardKey, field: CONNECTOR_SPOT })} />
  );
}

export function ListingRow({ action }: { readonly action: ActionName }): ReactElement {
  const listing = useListings((listings) => listings[keyOfAction(action)]);
  if (!useMay('editor'))
    return <div className="row justify-start! text-xs text-muted">And fields that the service lists</div>;
  if (listing?.status === 'failed') {
    return (
      <Mishap text="Fields not listed" reason={listing.reason} remedy="Retry" onRemedy={() => listFields(action)} />
    );
  }
  return (
    <div className="row justify-start! gap-1 text-xs text-muted">
      <LoaderCircle size={12} className="animate-spin" aria-hidden />
      Listing its fields…
    </div>
  );
}

interface MishapProps {
  readonly text: string;
  readonly reason?: string;
  readonly remedy: string;
  readonly onRemedy: () => void;
}

function Mishap({ text, reason, remedy, onRemedy }: MishapProps): ReactElement {
  return (
    <div className="row text-2xs" title={reason}>
      <span className="flex min-w-0 items-center gap-1 text-bad">
        <CircleAlert size={11} className="shrink-0" aria-hidden />
        <span className="truncate">{text}</span>
      </span>
      <button
        type="button"
        className="nodrag shrink-0 rounded-xs text-accent hover:underline"
        onClick={(event) => {
          event.stopPropagation();
          onRemedy();
        }}
      >
        {remedy}
      </button>
    </div>
  );
}
