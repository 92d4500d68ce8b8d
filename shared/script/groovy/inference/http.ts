// `connector.http { }` and `context.http { }`, in the scripts that have them.
import { BOOLEAN, dictionaryShape, NUMBER, objectShape, type Shape, TEXT, UNKNOWN } from '../../../types/shape.ts';
import type { ServiceName } from '../../script.ts';
import type { Context } from './context.ts';
import { callClosure } from './routines.ts';
import { plain, type Type } from './type.ts';

const STATUS: Shape = { ...NUMBER, help: 'The HTTP status; 0 if there was no reply.' };
const HEADERS: Shape = { ...dictionaryShape(TEXT), help: "The reply's headers, by their names in lower case." };
const BODY: Shape = { ...TEXT, help: 'The reply as text.' };

const REPLY_FIELDS: Readonly<Record<ServiceName, Readonly<Record<string, Shape>>>> = {
  connector: {
    status: STATUS,
    body: BODY,
    headers: HEADERS,
    msg: { ...TEXT, help: 'Why the request failed; null if it did not.' },
  },
  context: {
    statusCode: STATUS,
    data: { ...UNKNOWN, help: 'The reply, read as returnType or its content type says.' },
    body: BODY,
    headers: HEADERS,
    success: { ...BOOLEAN, help: 'Whether the status was 2xx and the reply could be read.' },
    message: { ...TEXT, help: 'What the service said, if the request failed.' },
  },
};

const REPLIES: Readonly<Record<ServiceName, Shape>> = {
  connector: objectShape(Object.entries(REPLY_FIELDS.connector)),
  context: objectShape(Object.entries(REPLY_FIELDS.context)),
};

/** The two services are of one class and answer differently, which the library's row cannot say. */
export function inferHttp(service: ServiceName, block: Type, context: Context): Type {
  const settings = plain('HttpBlock');
  for (const variant of block) {
    const delegate = variant.kind === 'routine' ? variant.delegates[0] : undefined;
    if (delegate) context.heap.write(delegate, settings);
  }
  callClosure(block, [settings], context);
  return context.heap.typeOfData(REPLIES[service]);
}
