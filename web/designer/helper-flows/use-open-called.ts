import { navigate } from 'wouter/use-browser-location';
import { flowPath } from '../../api/flows.ts';
import { openSheet, useDesigner } from '../state/designer-store.ts';

/** What takes the user to a flow that is called by name: a helper, or a stored flow. `undefined` if there is neither. */
export function useOpenCalled(name: string): (() => void) | undefined {
  const isHelper = useDesigner(({ flow }) => flow.flows?.some((helper) => helper.name === name));
  const isStored = useDesigner(({ stored }) => stored.has(name));
  if (isHelper) return () => openSheet(name);
  return isStored ? () => navigate(flowPath(name)) : undefined;
}
