import type { Listening, Publication } from '#shared/api/triggers.ts';
import { flowPath } from './flows.ts';
import { request } from './request.ts';

export function getPublication(name: string): Promise<Publication> {
  return request('GET', `${flowPath(name)}/publication`);
}

export function publishFlow(name: string, revision: number): Promise<Publication> {
  return request('PUT', `${flowPath(name)}/publication`, { revision });
}

export function unpublishFlow(name: string): Promise<null> {
  return request('DELETE', `${flowPath(name)}/publication`);
}

export function saveWebhookSecret(name: string, secret: string): Promise<null> {
  return request('PUT', `${flowPath(name)}/webhook-secret`, { secret });
}

export function startListening(name: string): Promise<Listening> {
  return request('POST', `${flowPath(name)}/listening`);
}

export function getListening(name: string): Promise<Listening> {
  return request('GET', `${flowPath(name)}/listening`);
}

export function stopListening(name: string): Promise<null> {
  return request('DELETE', `${flowPath(name)}/listening`);
}
