import { toast } from 'sonner';
import type { Flow } from '#shared/flow/flow.ts';
import type { Autosave } from '../state/autosave.ts';
import { backToDraft } from '../state/past-version.ts';

export async function restoreVersion(autosave: Autosave, version: Flow): Promise<void> {
  backToDraft();
  await autosave.restore(version);
  toast.success('That version is the draft now. Undo takes it back.');
}
