// What an API description offers, for the user to choose from.
import { UnreadableFile } from '../../formats/decode.ts';
import { shorten } from '../../values/text.ts';
import type { Value, ValueList, ValueObject } from '../../values/value.ts';
import { ApiDocument, listOf, type Note, objectOf, textOf } from './document.ts';
import { helpOf } from './fields.ts';
import { type SignIn, signInsOf } from './sign-ins.ts';

export interface Operation {
  /** That of its action. Unique in the description. */
  readonly name: string;
  readonly method: string;
  readonly path: string;
  readonly summary: string;
  readonly tag: string;
  readonly isDeprecated: boolean;
  readonly written: ValueObject;
  /** Those of its path, then its own. */
  readonly parameters: ValueList;
}

export interface ApiDescription {
  readonly title: string;
  /** Empty if the file gives no whole address. */
  readonly baseUrl: string;
  readonly operations: readonly Operation[];
  readonly signIns: readonly SignIn[];
  readonly notes: readonly Note[];
  readonly document: ApiDocument;
}

const METHODS = ['get', 'post', 'put', 'patch', 'delete', 'head', 'options', 'trace'];
const LONGEST_NAME = 180;

/** @throws UnreadableFile */
export function readDescription(bytes: Uint8Array): ApiDescription {
  const document = new ApiDocument(bytes);
  const { info, webhooks, 'x-webhooks': extension } = document.root;
  const notes = [...document.notes];
  const baseUrl = baseUrlOf(document);
  const operations = operationsOf(document, baseUrl, notes);
  if (operations.length === 0) {
    throw new UnreadableFile(
      `The description has no operation to import.${notes[0] ? ` ${notes[0].place}: ${notes[0].message}` : ''}`,
    );
  }
  const hooks = Object.keys(objectOf(webhooks ?? extension));
  if (hooks.length > 0) {
    notes.push({
      place: 'Webhooks',
      message: `These are calls from the service, and no actions: ${shorten(hooks.join(', '), 300)}`,
    });
  }
  if (!/^https?:\/\//i.test(baseUrl)) {
    notes.push({
      place: 'Servers',
      message: `The file names no host. Enter the base address in the connector${baseUrl ? `, with ${baseUrl} at its end` : ''}.`,
    });
  }
  const whole = /^https?:\/\//i.test(baseUrl) ? baseUrl : '';
  const signIns = signInsOf(document, whole, notes);
  return { title: textOf(objectOf(info).title) || 'API', baseUrl: whole, operations, signIns, notes, document };
}

function baseUrlOf({ root, isSwagger }: ApiDocument): string {
  if (!isSwagger) return serverIn(root.servers);
  const schemes = listOf(root.schemes);
  const scheme = schemes.includes('http') && !schemes.includes('https') ? 'http' : 'https';
  return `${root.host ? `${scheme}://${textOf(root.host)}` : ''}${textOf(root.basePath)}`.replace(/\/$/, '');
}

/** The first, with the defaults of its variables. */
function serverIn(servers: Value | undefined): string {
  const { url, variables } = objectOf(listOf(servers)[0]);
  const filled = textOf(url).replace(
    /\{([^{}]+)\}/g,
    (whole, name: string) => textOf(objectOf(objectOf(variables)[name]).default) || whole,
  );
  return filled.replace(/^\/\//, 'https://').replace(/\/$/, '');
}

function operationsOf(document: ApiDocument, baseUrl: string, notes: Note[]): readonly Operation[] {
  const taken = new Set<string>();
  const paths = Object.entries(objectOf(document.root.paths)).filter(([path]) => !path.startsWith('x-'));
  return paths.flatMap(([path, value]) => {
    const item = document.resolve(value, (message) => notes.push({ place: path, message }));
    for (const other of [...(item.query ? ['QUERY'] : []), ...Object.keys(objectOf(item.additionalOperations))]) {
      notes.push({ place: `${other} ${path}`, message: 'Flowdeck does not send this method.' });
    }
    return Object.keys(item)
      .filter((key) => METHODS.includes(key))
      .flatMap((key): Operation[] => {
        const written = objectOf(item[key]);
        const method = key.toUpperCase();
        const server = serverIn(written.servers ?? item.servers);
        if (server !== '' && server !== baseUrl) {
          notes.push({
            place: `${method} ${path}`,
            message: `It is on another server, ${server}, and a connector has one base address.`,
          });
          return [];
        }
        const wanted = (textOf(written.operationId).replace(/^\.+$|\p{C}/gu, '') || `${method} ${path}`).slice(
          0,
          LONGEST_NAME,
        );
        let name = wanted;
        for (let copy = 2; taken.has(name); copy++) name = `${wanted} ${copy}`;
        taken.add(name);
        const summary = helpOf(textOf(written.summary) || textOf(written.description)) ?? '';
        const parameters = [...listOf(item.parameters), ...listOf(written.parameters)];
        return [
          {
            name,
            method,
            path,
            summary,
            tag: textOf(listOf(written.tags)[0]),
            isDeprecated: written.deprecated === true,
            written,
            parameters,
          },
        ];
      });
  });
}
