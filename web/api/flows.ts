import type {
  FlowRecord,
  FlowSummary,
  ImportReply,
  SavedReply,
  SaveRequest,
  TestInput,
  TestInputRequest,
  VersionSummary,
} from '#shared/api/flows.ts';
import type { InputFile } from '#shared/api/inputs.ts';
import type { Flow } from '#shared/flow/flow.ts';
import { nameAfter, withQuery } from './address.ts';
import { nullIfMissing, request } from './request.ts';

/** A flow's path, in the designer and under /api alike. */
export function flowPath(name: string): string {
  return `/flows/${encodeURIComponent(name)}`;
}

/** The name in a flow's path; `undefined` for any other path. */
export function flowNameIn(pathname: string): string | undefined {
  return nameAfter('/flows', pathname);
}

export async function listFlows(): Promise<readonly FlowSummary[]> {
  return (await request<{ flows: FlowSummary[] }>('GET', '/flows')).flows;
}

export function getFlow(name: string): Promise<FlowRecord> {
  return request('GET', flowPath(name));
}

/** `null` if there is no such flow. */
export function findFlow(name: string): Promise<FlowRecord | null> {
  return getFlow(name).catch(nullIfMissing);
}

export function createFlow(flow: Flow): Promise<FlowRecord> {
  return request('POST', '/flows', { flow });
}

/** Renames the flow too, if it has another name than `name`. */
export function saveFlow(name: string, flow: Flow, save: SaveRequest): Promise<SavedReply> {
  return request('PUT', flowPath(name), { flow, ...save });
}

export async function listVersions(name: string): Promise<readonly VersionSummary[]> {
  return (await request<{ versions: VersionSummary[] }>('GET', `${flowPath(name)}/versions`)).versions;
}

export async function getVersion(name: string, number: number): Promise<Flow> {
  return (await request<{ flow: Flow }>('GET', `${flowPath(name)}/versions/${number}`)).flow;
}

/** Among the earlier versions of the flow of its name. */
export function keepDiscarded(flow: Flow): Promise<null> {
  return request('POST', `${flowPath(flow.name)}/versions`, { flow });
}

export function deleteFlow(name: string): Promise<null> {
  return request('DELETE', flowPath(name));
}

export function saveTestInput(name: string, input: TestInput): Promise<null> {
  const body: TestInputRequest = input.kind === 'text' ? input : { kind: 'file', inputId: input.file.id };
  return request('PUT', `${flowPath(name)}/test-input`, body);
}

export interface Upload {
  readonly file: File;
  /** Detected if left out. */
  readonly encoding?: string;
}

export function uploadInput({ file, encoding }: Upload): Promise<InputFile> {
  return request('POST', withQuery('/inputs', { fileName: file.name, encoding }), file);
}

export function importFile(file: File, replace: boolean): Promise<ImportReply> {
  return request('POST', withQuery('/import', { replace }), file);
}

/** Of one flow, or of a bundle of all. */
export function exportAddress(name?: string): string {
  return withQuery('/api/export', { flow: name });
}
