import type { TestsReply } from '#shared/api/tests.ts';
import type { Flow } from '#shared/flow/flow.ts';
import type { Recorded } from '#shared/testing/record-test.ts';
import { request } from './request.ts';

export function recordTest(runId: string, name: string): Promise<Recorded> {
  return request('POST', `/runs/${runId}/test`, { name });
}

export function runTests(flow: Flow, signal: AbortSignal): Promise<TestsReply> {
  return request('POST', '/tests', { flow }, signal);
}
