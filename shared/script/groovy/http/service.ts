// `connector` and `context`, and the block that their `http` takes.

import type { HttpService } from '../../../runtime/effects.ts';
import { after, type Step } from '../../../runtime/step.ts';
import { force } from '../../../values/patch.ts';
import { capitalized } from '../../../values/text.ts';
import { type Call, instance, type MethodTable, methods, type Row, voidly } from '../operations/method.ts';
import { DataMap } from '../sharing/data.ts';
import { toResult } from '../sharing/result.ts';
import type { ClassName } from '../values/classes.ts';
import { GroovyObject, type GroovyValue } from '../values/value.ts';
import { HTTP_SETTINGS } from './settings.ts';

export class ServiceValue extends GroovyObject {
  constructor(readonly service: HttpService) {
    super();
  }

  get type(): ClassName {
    return 'HttpService';
  }
}

class HttpBlock extends GroovyObject {
  readonly settings = new Map<string, GroovyValue>();

  get type(): ClassName {
    return 'HttpBlock';
  }
}

function send({ service }: ServiceValue, call: Call): Step<GroovyValue> {
  const block = new HttpBlock();
  return after(call.closure(0).withDelegate(block, 'last').invoke([block]), () => {
    const settings = [...block.settings].map(([name, value]) => [
      name,
      force(toResult(value, call.budget.limits.nesting)),
    ]);
    return after(service.send(Object.fromEntries(settings)), (reply) => new DataMap(reply));
  });
}

const SETTING_ROWS = Object.entries(HTTP_SETTINGS).flatMap(([name, help]): Row<HttpBlock>[] => [
  [
    `${name}|set${capitalized(name)}(Object value) -> void`,
    help,
    voidly(({ settings }, call) => settings.set(name, call.value(0))),
  ],
  [`get${capitalized(name)}() -> Object`, help, ({ settings }) => settings.get(name) ?? null],
]);

export const HTTP_TABLES: readonly MethodTable[] = [
  methods('HttpService', instance(ServiceValue), [
    [
      'http(Closure<HttpBlock> block) -> Object',
      'Sends a request. connector gives status, body, headers and msg; context gives statusCode, headers, body, data, success and message.',
      send,
    ],
  ]),
  methods('HttpBlock', instance(HttpBlock), SETTING_ROWS),
];
