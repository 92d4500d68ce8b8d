// Requests and replies, as plain data that a journal can hold.
import type { FileValue } from '../values/file.ts';

export type Headers = Readonly<Record<string, string>>;

export type Part = readonly [name: string, value: string | FileValue];

/** A text, the bytes of a file, or the parts of a multipart form. */
export type Body = string | { readonly file: FileValue } | { readonly parts: readonly Part[] };

/** The way to a service. */
export interface Route {
  /** Its address. */
  readonly proxy?: string;
  /** Holds for the origin of the request alone, and not for one that it is redirected to. */
  readonly trustsAnyCertificate?: boolean;
}

export interface HttpRequest extends Route {
  readonly method: string;
  readonly url: string;
  /** Names are in lower case. */
  readonly headers: Headers;
  readonly body: Body | null;
  readonly timeoutSeconds: number | null;
  /** Nobody stated the content type, so a connector's own goes before it. */
  readonly isTypeGuessed?: boolean;
  /** How a reply's body is kept. By its content type, if absent. */
  readonly keepsAs?: 'text' | 'file';
}

export type HttpReply = {
  readonly status: number;
  readonly statusText: string;
  /** Names are in lower case. */
  readonly headers: Headers;
  /** Empty for a file. */
  readonly body: string;
  readonly file?: FileValue;
};

export type HttpFailure = {
  /** Goes on from "GET … failed: ". */
  readonly failure: string;
  /** It is the network's, and may be gone at the next try. */
  readonly mayPass?: boolean;
};

/** A network failure is an answer too, so that a replay fails as the run did. */
export type HttpOutcome = HttpReply | HttpFailure;

export function isSuccess(outcome: HttpOutcome): boolean {
  return 'status' in outcome && outcome.status >= 200 && outcome.status < 300;
}

/** In lower case, and without parameters. */
export function mediaTypeOf(contentType = ''): string {
  return contentType.replace(/;.*/s, '').trim().toLowerCase();
}
