import type { TestInput } from '#shared/api/flows.ts';
import type { RequestsPage, RunFlow, RunListQuery, RunSummary } from '#shared/api/runs.ts';
import type { RunEvent } from '#shared/engine/events.ts';
import type { RunMode } from '#shared/engine/mode.ts';
import type { Snapshot } from '#shared/engine/snapshot.ts';
import type { Steps } from '#shared/engine/watcher.ts';
import type { Flow } from '#shared/flow/flow.ts';
import type { Value } from '#shared/values/value.ts';
import { signInIfLapsed } from '../accounts/identity.ts';
import { withQuery } from './address.ts';
import { parseReply, request } from './request.ts';

export type RunInput = { readonly input: Value } | { readonly inputId: string };

export type RunFilter = Pick<RunListQuery, 'flow' | 'from' | 'to' | 'error'> & { readonly status?: string };

export const RUNS_PATH = '/runs';

/** The page that shows a run by itself. */
export function runPath(id: string): string {
  return `${RUNS_PATH}/${encodeURIComponent(id)}`;
}

export async function startRun(flow: Flow, input: RunInput, mode: RunMode): Promise<string> {
  return (await request<{ id: string }>('POST', '/runs', { flow, ...input, ...mode })).id;
}

export function cancelRun(id: string): Promise<RunSummary> {
  return request('POST', `/runs/${id}/cancel`);
}

/** Gives the id of the new run. */
export async function repeatRun(id: string): Promise<string> {
  return (await request<{ id: string }>('POST', `/runs/${id}/again`)).id;
}

export function inputOfRun(id: string): Promise<TestInput> {
  return request('POST', `/runs/${id}/input`);
}

export async function listRuns(filter: RunFilter, limit: number, before?: string): Promise<readonly RunSummary[]> {
  return (await request<{ runs: RunSummary[] }>('GET', withQuery('/runs', { ...filter, limit, before }))).runs;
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
  let last = 0;
  let isWanted = true;
  let source = connect();

  function connect(): EventSource {
    const stream = new EventSource(`/api/runs/${id}/events`);
    stream.onopen = () => onLink(true);
    stream.onerror = async () => {
      onLink(false);
      // The browser gives up on a stream that is refused. A new one starts from the first event.
      if (stream.readyState === EventSource.CLOSED && (await signInIfLapsed()) && isWanted) source = connect();
    };
    stream.onmessage = ({ data, lastEventId }: MessageEvent<string>) => {
      if (Number(lastEventId) <= last) return;
      last = Number(lastEventId);
      const event = parseReply<RunEvent>(data);
      if (event.type === 'run.finished') stream.close();
      take(event);
    };
    return stream;
  }

  return () => {
    isWanted = false;
    source.close();
  };
}
