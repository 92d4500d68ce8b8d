// An HTTP card with a "connector" beside its brick runs as an action of that connector, whose one card is itself.
import { LINK } from '../../connectors/link.ts';
import type { Action } from '../../connectors/model.ts';
import { RunError } from '../../runtime/errors.ts';
import { after, type Step } from '../../runtime/step.ts';
import { templateFor } from '../../script/template.ts';
import type { Shape } from '../../types/shape.ts';
import { isObject, mapValues, type ValueObject } from '../../values/value.ts';
import type { CardDefinition, Exit, Outputs, WrittenCard } from '../definition.ts';

export function throughConnector(
  plain: CardDefinition,
  card: WrittenCard & { readonly connector: string },
): CardDefinition {
  const { connector, [LINK]: link } = card;
  const passed = mapValues(plain.inputs, (_field, name) => templateFor(['input', name]));
  const inputs = { ...passed, paging: card.inputs.paging ?? 'none' };
  const action: Action = { name: '', cards: [{ id: plain.defaultId, brick: plain.brick, inputs }] };
  return {
    ...plain,
    title: `${connector} · ${plain.title}`,
    help: `Calls a web service with the sign-in of "${connector}". A relative address goes on from its base address.`,
    infer(foreseen, check): Readonly<Partial<Record<string, Shape>>> | Exit<Shape> {
      if (link && 'fault' in link) check.error(null, link.fault);
      return plain.infer?.(foreseen, check) ?? {};
    },
    run: (given: ValueObject, { effects }): Step<Outputs> =>
      after(effects.action({ connector, action, metadata: [], inputs: given }), (outcome) => {
        if ('failure' in outcome) throw new RunError(outcome.failure);
        return isObject(outcome.result) ? outcome.result : {};
      }),
  };
}
