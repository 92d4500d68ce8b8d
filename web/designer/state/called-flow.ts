// The flows that the cards on the canvas call by name.
import { findCalledFlow } from '#shared/flow/called-flows.ts';
import type { HelperFlow } from '#shared/flow/flow.ts';
import { readChildInput } from '#shared/flow/input.ts';
import { namedCall } from '#shared/flow/named-call.ts';
import type { PlacedCard } from '#shared/flow/outline.ts';
import type { HeaderSchema } from '#shared/types/header-schema.ts';
import type { DesignerState } from './designer-store.ts';

type Callable = Pick<DesignerState, 'flow' | 'sheet' | 'stored'>;

export function flowNamed({ flow, sheet, stored }: Callable, name: string): HelperFlow | undefined {
  return findCalledFlow(name, [sheet, flow], stored)?.[0];
}

/** What the card's extra inputs are held to. */
export function calledSchemaOf(callable: Callable, placed: PlacedCard): HeaderSchema | undefined {
  const input = namedCall(placed)?.viewpoint.frame.owner?.field;
  const child = input === undefined ? undefined : readChildInput(placed.card.inputs[input]);
  return child?.form === 'named' ? flowNamed(callable, child.name)?.input : placed.definition?.takes;
}
