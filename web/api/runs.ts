import type { RequestsPage, RunFlow, RunSummary } from '#shared/api/runs.ts';
import type { RunEvent } from '#shared/engine/events.ts';
import type { RunMode } from '#shared/engine/mode.ts';
import type { Snapshot } from '#shared/engine/snapshot.ts';
import type { Steps } from '#shared/engine/watcher.ts';
import type { Flow } from '#shared/flow/flow.ts';
import type { Value } from '#shared/values/value.ts';
import { parseReply, request, withQuery } from './request.ts';

export type RunInput = { readonly input: Value } | { readonly inputId: string };

export async function startRun(flow: Flow, input: RunInput, mode: RunMode): Promise<string> {
  return (await request<{ id: string }>('POST', '/runs', { flow, ...input, ...mode })).id;
}

export function cancelRun(id: string): Promise<RunSummary> {
  return request('POST', `/runs/${id}/cancel`);
}

export async function listRuns(flow: string, limit: number, before?: string): Promise<readonly RunSummary[]> {
  return (await request<{ runs: RunSummary[] }>('GET', withQuery('/runs', { flow, limit, before }))).runs;
}

export function getRunFlow(id: string): Promise<RunFlow> {
  return request('GET', `/runs/${id}/flow`);
}

export function getSnapshot(id: string, steps: Steps): Promise<Snapshot> {
  return request('GET', withQuery(`/runs/${id}/snapshot`, { steps: JSON.stringify(Object.fromEntries(steps)) }));
}

export function listRequests(id: string, key: string, offset: number, limit: number): Promise<RequestsPage> {
  return request('GET', withQuery(`/runs/${id}/requests`, { key, offset, limit }));
}

/** From the run's first event to its last; the browser resumes a broken stream. Returns what stops it sooner. */
export function followRun(id: string, take: (event: RunEvent) => void, onLink: (isUp: boolean) => void): () => void {
  const source = new EventSource(`/api/runs/${id}/events`);
  source.onopen = () => onLink(true);
  source.onerror = () => onLink(false);
  source.onmessage = ({ data }: MessageEvent<string>) => {
    const event = parseReply<RunEvent>(data);
    if (event.type === 'run.finished') source.close();
    take(event);
  };
  return () => source.close();
}
