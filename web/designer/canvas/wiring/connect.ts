// Makes a planned wire, and tells the user what else that did.
import { toast } from 'sonner';
import { edit, useDesigner } from '../../state/designer-store.ts';
import type { WirePlan } from './plan.ts';

const TOAST = { id: 'edit-refused' };

export function connect(plan: WirePlan): void {
  if (plan.fit === 'refused') {
    toast.error(plan.reason, TOAST);
    return;
  }
  const { outlet, target, place, joins, reason, apply } = plan;
  const before = useDesigner.getState().outline;
  const isWired = edit(apply, { select: target && { kind: 'card', key: target.key } });
  const after = useDesigner.getState().outline;
  if (!isWired || after === before) return;

  toast.dismiss(TOAST.id);
  if (reason) toast.warning(`Wired with a warning: ${reason}`);
  if (target && before.cards.get(outlet.key)?.index !== after.cards.get(outlet.key)?.index) {
    toast.info(`"${outlet.path[0]}" now runs before "${target.card.id}".`);
  }
  if (joins) {
    const where = joins === 'script' ? 'as a variable on the first line of the script' : 'at the end of the value';
    toast.info(`The reference was added ${where} in "${place.at(-1)}".`);
  }
}
