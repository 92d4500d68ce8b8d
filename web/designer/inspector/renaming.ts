// Renames a field, and tells of the places that could not be followed.
import { toast } from 'sonner';
import type { Renamed } from '#shared/flow/edits/rename-key/follow.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { shorten } from '#shared/values/text.ts';
import { editFile, goTo } from '../state/designer-store.ts';

const TOAST = { id: 'rename', duration: 15_000 };
const LONGEST_LIST = 120;

/** As `editFile`. */
export function editRenaming(rename: (whole: Flow) => Renamed): boolean {
  return editFile((whole) => {
    const { flow, doubts } = rename(whole);
    const [first, ...others] = doubts;
    if (!first) toast.dismiss(TOAST.id);
    else {
      const more = others.length > 0 ? ` Also in: ${listed(others)}.` : '';
      const action = { label: 'Show', onClick: () => goTo({ key: first.key, field: first.field }) };
      toast.warning(`Check this rename. ${first.message}${more}`, { ...TOAST, action });
    }
    return flow;
  });
}

function listed(doubts: Renamed['doubts']): string {
  return shorten([...new Set(doubts.map(({ card }) => card))].join(', '), LONGEST_LIST);
}
