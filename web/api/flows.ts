import type { FlowRecord, FlowSummary, ImportReply, SavedReply, TestInputRequest } from '#shared/api/flows.ts';
import type { InputFile } from '#shared/api/inputs.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { request, withQuery } from './request.ts';

/** A flow's path, in the designer and under /api alike. */
export function flowPath(name: string): string {
  return `/flows/${encodeURIComponent(name)}`;
}

export async function listFlows(): Promise<readonly FlowSummary[]> {
  return (await request<{ flows: FlowSummary[] }>('GET', '/flows')).flows;
}

export function getFlow(name: string): Promise<FlowRecord> {
  return request('GET', flowPath(name));
}

export function createFlow(flow: Flow): Promise<FlowRecord> {
  return request('POST', '/flows', { flow });
}

/** Renames the flow too, if it has another name than `name`. */
export function saveFlow(name: string, flow: Flow, revision: number): Promise<SavedReply> {
  return request('PUT', flowPath(name), { flow, revision });
}

export function deleteFlow(name: string): Promise<null> {
  return request('DELETE', flowPath(name));
}

export function saveTestInput(name: string, input: TestInputRequest): Promise<null> {
  return request('PUT', `${flowPath(name)}/test-input`, input);
}

export function uploadInput(file: File): Promise<InputFile> {
  return request('POST', withQuery('/inputs', { fileName: file.name }), file);
}

export function importFile(file: File, replace: boolean): Promise<ImportReply> {
  return request('POST', withQuery('/import', { replace }), file);
}

/** Of one flow, or of a bundle of all. */
export function exportAddress(name?: string): string {
  return withQuery('/api/export', { flow: name });
}
