// The value that a field has on the test data.
import { shapeOfScope } from '#shared/check/analysis.ts';
import { viewpointOf } from '#shared/flow/edits/bindings.ts';
import { inputAt } from '#shared/flow/edits/parts.ts';
import { lonePath } from '#shared/script/lone-path.ts';
import { shapeAt } from '#shared/types/shape-steps.ts';
import type { Path } from '#shared/values/path.ts';
import type { Preview } from '#shared/values/preview.ts';
import { getKey, isObject } from '#shared/values/value.ts';
import type { Found } from '../../../live/FieldValue.tsx';
import { useShown } from '../../../live/shown.ts';
import type { FieldModel } from './field-model.ts';
import type { Faults } from './use-faults.ts';

/** A constant needs no telling. A card's own script shows what it gives. */
export function useFound(model: FieldModel, faults: Faults): Found | undefined {
  const { placed, name, input, isUnderHeader, field, analysis, draft } = model;
  const shown = useShown(({ cards }) => cards.get(placed.key));
  const isLive = useShown(({ source }) => source === 'live');
  const current = (isLive && !shown?.isOld) || !faults.isNewerThanRun ? shown : undefined;
  const within = (preview: Preview | undefined, path: Path): Found | undefined =>
    isObject(preview?.value) && getKey(preview.value, path[0] ?? '') !== undefined
      ? { preview, path, item: current?.item }
      : undefined;

  if (field?.kind === 'script') return placed.card.pin ? undefined : within(current?.outputs, ['output']);
  if (draft.form === 'value' && !draft.text.includes('{{')) return undefined;
  const place = isUnderHeader ? [input, name] : [name];
  const written = inputAt(placed, place);
  const path = written && lonePath(written);
  // The checker knows where a lone reference leads at once, and also where the card has not run.
  const sample = path ? shapeAt(shapeOfScope(analysis, viewpointOf(placed, input)), path).sample : undefined;
  return within(current?.inputs, place) ?? sample;
}
