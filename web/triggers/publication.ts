// What is published of the open flow, and the dialog that changes it.
import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { create } from 'zustand';
import type { Publication } from '#shared/api/triggers.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { readPath } from '#shared/values/path.ts';
import { toText } from '#shared/values/text.ts';
import { getPublication } from '../api/triggers.ts';
import { useDesigner } from '../designer/state/designer-store.ts';
import { backToDraft } from '../designer/state/past-version.ts';
import { runsTheSame } from '../live/currency.ts';

export type Standing = 'unpublished' | 'published' | 'changed';

export const usePublishing = create<{ readonly isOpen: boolean }>(() => ({ isOpen: false }));

export function openPublishing(): void {
  backToDraft();
  usePublishing.setState({ isOpen: true });
}

export function closePublishing(): void {
  usePublishing.setState({ isOpen: false });
}

export function publicationKey(name: string): readonly unknown[] {
  return ['publication', name];
}

export function usePublication(name: string): UseQueryResult<Publication> {
  const queryFn = (): Promise<Publication> => getPublication(name);
  return useQuery({ queryKey: publicationKey(name), queryFn, structuralSharing: false, gcTime: 0 });
}

export function useStanding(published: Flow | null | undefined): Standing {
  return useDesigner(({ file }) => {
    if (!published) return 'unpublished';
    return runsTheSame(file, published) && file.timeoutSeconds === published.timeoutSeconds ? 'published' : 'changed';
  });
}

/** As it is typed, so it may be empty or faulty. */
export function partOf({ trigger = null }: Flow, ...path: string[]): string {
  return toText(readPath(trigger, path));
}

/** Empty if it has none. */
export function describeTrigger(flow: Flow): string {
  const type = partOf(flow, 'type');
  if (type === 'webhook') return `Webhook /${partOf(flow, 'path').replace(/^\//, '')}`;
  return type === 'schedule' ? `Schedule ${partOf(flow, 'cron')}` : type;
}
