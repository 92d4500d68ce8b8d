// Renames a card, a loop's item or an output. Every reference follows, or the rename is refused.

import { childFlowFields } from '../../cards/catalogue.ts';
import { lonePath } from '../../script/lone-path.ts';
import { templateFor } from '../../script/template.ts';
import type { Path } from '../../values/path.ts';
import type { Flow } from '../flow.ts';
import { readChildInput } from '../input.ts';
import { rekeyLayout } from '../layout.ts';
import {
  keyOf,
  loopNames,
  type Outline,
  outlineOf,
  outlineOfCalled,
  type PlacedCard,
  resolveName,
  type Source,
} from '../outline.ts';
import { namesIn } from './add.ts';
import { type Binding, bindingsOf } from './bindings.ts';
import { rewriteReferences } from './rewrite-references.ts';
import { rekeyTests } from './tests.ts';
import { cardAt, EditRefused, updateCard } from './update.ts';

export function renameCard(flow: Flow, key: string, id: string): Flow {
  const target = cardAt(flow, key);
  const { card, frame } = target;
  if (id === card.id) return flow;
  checkName(id);
  const namesake = frame.byId.get(id);
  if (namesake) throw new EditRefused(`Card ${namesake.number} is already called "${id}".`);
  if (frame.names.includes(id)) throw new EditRefused(`"${id}" already names ${frameValue(frame.owner?.card)}.`);

  const rewritten = follow(flow, [card.id], id, (source) => source.kind === 'card' && source.card === target);
  const renamed = updateCard(rewritten, key, (before) => ({ ...before, id }));
  checkSameMeaning(outlineOf(flow), outlineOf(renamed));
  const newKey = keyOf(frame.key, id);
  return rekeyTests(rekeyLayout(renamed, key, newKey), key, newKey);
}

export function renameItem(flow: Flow, key: string, name: string): Flow {
  const loop = cardAt(flow, key);
  const old = loop.card.item || 'item';
  if (name === old) return flow;
  checkName(name);
  for (const [, field] of childFlowFields(loop.definition)) {
    if (loopNames(field, old).includes(name)) throw new EditRefused(`"${name}" already names ${frameValue(loop)}.`);
  }
  checkHelpersDoWithout(flow, loop, old);

  const rewritten = follow(flow, [old], name, (source) => source.kind === 'frame' && source.frame.owner?.card === loop);
  const renamed = updateCard(rewritten, key, ({ item: _old, ...card }) =>
    name === 'item' ? card : { ...card, item: name },
  );
  checkSameMeaning(outlineOf(flow), outlineOf(renamed));
  return renamed;
}

/** For a helper that has been opened: it then knows each item by this name, whatever its callers say. */
export function renameItemOfHelper(helper: Flow, old: string, name: string): Flow {
  checkName(name);
  if (namesIn(helper).has(name)) throw new EditRefused(`The name "${name}" is already used in this flow.`);
  const rewritten = follow(helper, [old], name, (source) => source.kind === 'frame' && !source.frame.owner);
  return { ...rewritten, variant: { ...helper.variant, _key: name } };
}

/** Has the references to an output of a card use another name for it. The card itself is not changed. */
export function followOutput(flow: Flow, key: string, from: string, to: string): Flow {
  const target = cardAt(flow, key);
  return follow(flow, [target.card.id, from], to, (source) => source.kind === 'card' && source.card === target);
}

function checkName(name: string): void {
  if (name.trim() === '') throw new EditRefused('A name cannot be empty.');
  const path = lonePath({ form: 'value', value: templateFor([name]) });
  if (path?.length !== 1 || path[0] !== name) throw new EditRefused(`No reference could spell "${name}".`);
}

function follow(flow: Flow, from: Path, to: string, isRenamed: (source: Source) => boolean): Flow {
  return rewriteReferences(flow, {
    from,
    to,
    applies(viewpoint) {
      const source = resolveName(viewpoint, from[0] ?? '');
      return source !== undefined && isRenamed(source);
    },
  });
}

/** A helper may have other callers, so it is not rewritten for this one. */
function checkHelpersDoWithout(flow: Flow, loop: PlacedCard, name: string): void {
  for (const [input, field] of childFlowFields(loop.definition)) {
    const child = readChildInput(loop.card.inputs[input]);
    const helper = child.form === 'named' ? flow.flows?.find((each) => each.name === child.name) : undefined;
    if (!helper || helper.variant?._key) continue;
    const usesName = bindingsIn(outlineOfCalled(helper, loop.card, field)).some(
      ({ source }) => source?.kind === 'frame' && !source.frame.owner && source.name === name,
    );
    if (usesName) throw new EditRefused(`The flow "${helper.name}" knows each item as "${name}".`);
  }
}

function bindingsIn({ cards }: Outline): readonly Binding[] {
  return [...cards.values()].flatMap(bindingsOf);
}

/** A reference that led nowhere may come to lead somewhere: that is one way to mend it. */
function checkSameMeaning(before: Outline, after: Outline): void {
  const bindings = bindingsIn(after);
  for (const [index, { holder, field, source }] of bindingsIn(before).entries()) {
    const now = bindings[index];
    if (!source || !now?.source || placeOf(source) === placeOf(now.source)) continue;
    throw new EditRefused(
      `In the field "${field}" of card "${holder.card.id}", "${now.name}" would then mean ` +
        `${describeSource(now.source)} and not ${describeSource(source)}.`,
    );
  }
}

/** Tells sources apart by where they stand, which no rename changes. */
function placeOf(source: Source): string {
  if (source.kind === 'card') return source.card.number;
  const { owner, names } = source.frame;
  return [owner?.card.number, owner?.field, names.indexOf(source.name)].join('/');
}

function describeSource(source: Source): string {
  return source.kind === 'card' ? `card ${source.card.number}` : frameValue(source.frame.owner?.card);
}

function frameValue(loop: PlacedCard | undefined): string {
  return loop ? `a loop value of card ${loop.number}` : "the flow's own data";
}
