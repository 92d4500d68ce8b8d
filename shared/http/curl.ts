// A cURL command, as browsers and API docs give it, as the settings of a request.
import { byName } from '../formats/by-name.ts';
import { RunError } from '../runtime/errors.ts';
import { toBase64 } from '../values/base64.ts';
import { parseJson } from '../values/json.ts';
import { isContainer, type Value, type ValueObject } from '../values/value.ts';
import { optionsOf } from './curl-options.ts';
import { mediaTypeOf } from './message.ts';
import { METHODS } from './request.ts';
import { shellWords } from './shell-words.ts';
import { encode } from './url.ts';

export interface CurlRequest {
  readonly url: string;
  readonly query: ValueObject;
  readonly headers: Readonly<Record<string, string>>;
  /** The HTTP card's other inputs, where they differ from its defaults. */
  readonly others: ValueObject;
  /** What could not be carried over. */
  readonly notes: readonly string[];
}

/** These change only what cURL prints, or ask for what the card does anyway. */
const WITHOUT_BEARING =
  /^(?:location.*|silent|show-error|verbose|include|fail.*|globoff|no-.*|compressed|http[\d.]+|basic|write-out|dump-header|remote-header-name|progress-bar|#)$/;
/** A browser's own, which say nothing to an API or would be wrong in another client. */
const BROWSER_HEADER =
  /^(?:sec-.*|priority|te|host|connection|content-length|accept-encoding|if-none-match|if-modified-since|upgrade-insecure-requests|authority)$/i;
const HEADER_OPTIONS = new Map(Object.entries({ cookie: 'Cookie', 'user-agent': 'User-Agent', referer: 'Referer' }));
const FORM = 'application/x-www-form-urlencoded';

export function isCurl(text: string): boolean {
  return /^\s*(?:[$>]\s+)?curl(?:\.exe)?\s/i.test(text);
}

/** @throws RunError */
export function readCurl(command: string): CurlRequest {
  const reader = new Reader();
  for (const [name, value] of optionsOf(shellWords(command).slice(1))) reader.take(name, value);
  const variables = new Set(command.replace(/'[^']*'/g, '').match(/\$\{?[A-Z_][A-Z\d_]+\}?/g));
  if (variables.size > 0) reader.notes.push(`Put values in the place of ${[...variables].join(', ')}.`);
  return reader.request();
}

class Reader {
  readonly notes: string[] = [];
  private readonly urls: string[] = [];
  private readonly headers = new Map<string, readonly [name: string, value: string]>();
  private readonly others: Record<string, Value> = {};
  private readonly data: string[] = [];
  private readonly queries: string[] = [];
  private readonly parts: [string, Value][] = [];
  private method: string | undefined;
  private impliedMethod = 'GET';
  private sendsDataInQuery = false;

  take(name: string, value: string): void {
    const header = HEADER_OPTIONS.get(name);
    if (name === 'cookie' && !value.includes('=')) this.lacksFile(value, 'the cookies');
    else if (header) this.setHeader(header, value);
    else if (/^(?:data|json)/.test(name)) this.takeData(name, value);
    else if (name.startsWith('form')) this.takePart(name, value);
    else if (!WITHOUT_BEARING.test(name)) this.takeOther(name, value);
  }

  request(): CurlRequest {
    const [written, ...more] = this.urls;
    if (written === undefined) throw new RunError('The cURL command has no address.');
    if (more.length > 0) this.notes.push(`Left out, after the address: ${more.join(' ')}`);
    const [, address = '', search = ''] = /^([^?#]*)(?:\?([^#]*))?/.exec(written) ?? [];
    const [, scheme = 'http://', user, rest = ''] = /^([a-z]+:\/\/)?(?:([^/@]*)@)?(.*)/is.exec(address) ?? [];
    if (user) this.takeOther('user', new URLSearchParams(`u=${user.replaceAll('+', '%2B')}`).get('u') ?? '');
    const queryText = [search, ...this.queries, ...(this.sendsDataInQuery ? this.data.splice(0) : [])]
      .filter(Boolean)
      .join('&');
    const query = pairsIn(queryText);
    const body = this.body();
    const method = this.method ?? (this.sendsDataInQuery && this.impliedMethod === 'POST' ? 'GET' : this.impliedMethod);
    if (!METHODS.some((known) => known === method))
      throw new RunError(`The HTTP card cannot send the method ${method}.`);
    if (body.body !== undefined && (method === 'GET' || method === 'HEAD'))
      this.notes.push(`A ${method} sends no body.`);
    return {
      url: `${/^[$<{]/.test(address) ? '' : scheme}${rest}${query ? '' : `?${queryText}`}`,
      query: query ?? {},
      headers: Object.fromEntries(this.headers.values()),
      others: { ...(method !== 'GET' && { method }), ...body, ...this.others },
      notes: this.notes,
    };
  }

  private takeOther(name: string, value: string): void {
    const { others } = this;
    if (name === 'url') this.urls.push(value);
    else if (name === 'request') this.method = value.toUpperCase();
    else if (name === 'head') this.impliedMethod = 'HEAD';
    else if (name === 'get') this.sendsDataInQuery = true;
    else if (name === 'header') this.takeHeader(value);
    else if (name === 'url-query') this.queries.push(urlEncoded(value));
    else if (name === 'user')
      this.setHeader('Authorization', `Basic ${toBase64(value.includes(':') ? value : `${value}:`)}`);
    else if (name === 'oauth2-bearer') this.setHeader('Authorization', `Bearer ${value}`);
    else if (name === 'insecure') others.ignoreSSL = true;
    else if (name === 'proxy') others.proxyHost = value;
    else if (name === 'max-time' && Number(value) > 0) others.timeoutSeconds = Number(value);
    else if (name === 'retry' && Number(value) > 0) others.retries = Number(value);
    else if (name === 'output' || name === 'remote-name') others.returnType = 'file';
    else if (name === 'upload-file') this.lacksFile(value, 'the body', 'PUT');
    else this.notes.push(`The option ${name.length > 1 ? '--' : '-'}${name} is left out.`);
  }

  private takeHeader(line: string): void {
    const [, name = '', mark, value = ''] = /^\s*([^:;]*?)\s*([:;])\s*(.*)/s.exec(line) ?? [];
    if (name === '') this.notes.push(`The header "${line.split(':')[1] ?? line}" is left out.`);
    else if (!BROWSER_HEADER.test(name) && (value !== '' || mark === ';')) this.setHeader(name, value.trim());
  }

  private setHeader(name: string, value: string): void {
    this.headers.set(name.toLowerCase(), [name, value]);
  }

  private takeData(name: string, value: string): void {
    this.impliedMethod = 'POST';
    if (name === 'json' && !this.headers.has('accept')) this.setHeader('Accept', 'application/json');
    if (name === 'json' && !this.headers.has('content-type')) this.setHeader('Content-Type', 'application/json');
    if (value.startsWith('@') && name !== 'data-raw') this.lacksFile(value.slice(1), 'the body');
    else this.data.push(name === 'data-urlencode' ? urlEncoded(value) : value);
  }

  private takePart(option: string, text: string): void {
    this.impliedMethod = 'POST';
    const [, name = '', value = ''] = /^([^=]*)=?(.*)/s.exec(text) ?? [];
    const isFile = option === 'form' && /^[@<]/.test(value);
    if (isFile) this.lacksFile(value.slice(1).replace(/;.*|"/g, ''), `"${name}" in the body`);
    const bare =
      option === 'form'
        ? value
            .replace(/;type=[^;]*$/, '')
            .replace(/^"(.*)"$/s, (_, inner: string) => inner.replace(/\\(["\\])/g, '$1'))
        : value;
    this.parts.push([name, isFile ? null : bare]);
  }

  private lacksFile(file: string, place: string, method = this.impliedMethod): void {
    this.impliedMethod = method;
    this.notes.push(`The command reads the file ${file}. Put its content, or a file of the flow, in ${place}.`);
  }

  /** The content type moves from the headers to an input of its own. */
  private body(): ValueObject {
    if (this.parts.length === 0 && this.data.length === 0) return {};
    const [, stated = ''] = this.headers.get('content-type') ?? [];
    this.headers.delete('content-type');
    if (this.parts.length > 0) return { body: byName(this.parts), contentType: 'form-data' };
    const text = this.data.join('&');
    const media = mediaTypeOf(stated);
    // cURL would call it a form, and services whose docs write it so read it as JSON.
    const json = media === '' || /[/+]json$/.test(media) ? containerIn(text) : undefined;
    if (json) return { body: json, ...(media !== '' && media !== 'application/json' && { contentType: stated }) };
    const fields = media === '' || media === FORM ? pairsIn(text) : undefined;
    return fields
      ? { body: fields, contentType: 'x-www-form-urlencoded' }
      : { body: text, contentType: stated || FORM };
  }
}

function urlEncoded(pair: string): string {
  const at = pair.indexOf('=');
  return pair.slice(0, at > 0 ? at + 1 : 0) + encode(pair.slice(at + 1));
}

function containerIn(text: string): Value | undefined {
  try {
    const value = parseJson(text);
    return isContainer(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** `undefined` for a text that would not come out the same from its pairs. */
function pairsIn(text: string): ValueObject | undefined {
  const pairs = [...new URLSearchParams(text)];
  const isFaithful =
    text === '' || (text.split('&').every((pair) => pair.includes('=')) && !pairs.flat().join().includes('\ufffd'));
  return isFaithful ? byName(pairs) : undefined;
}
