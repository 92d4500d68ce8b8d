// Finds what is wrong with a flow before it runs. The engine compiles only flows that have no error.
import { CARDS, childFlowFields } from '../cards/catalogue.ts';
import type { FlowField } from '../cards/definition.ts';
import { findCalledFlow, type Lineage, type StoredFlows } from '../flow/called-flows.ts';
import type { Flow, HelperFlow } from '../flow/flow.ts';
import { readChildInput } from '../flow/input.ts';
import { type Outline, outlineOf, outlineOfCalled, type PlacedCard } from '../flow/outline.ts';
import { DEFAULT_LIMITS, type Limits } from '../runtime/limits.ts';
import { didYouMean } from '../script/suggest.ts';
import { checkFields } from './check-fields.ts';
import { CardFindings } from './findings.ts';
import type { Problem } from './problem.ts';

export interface CheckOptions {
  /** From `loadCalledFlows`. */
  readonly stored?: StoredFlows;
  readonly limits?: Limits;
}

export function checkFlow(flow: Flow, { stored = new Map(), limits = DEFAULT_LIMITS }: CheckOptions = {}): Problem[] {
  const problems: Problem[] = [];
  /** A called flow is checked once for each set of loop names that it is called with. */
  const checked = new Map<HelperFlow, Set<string>>();
  const queue: { outline: Outline; lineage: Lineage }[] = [{ outline: outlineOf(flow), lineage: [flow] }];

  function checkChild(findings: CardFindings, name: string, field: FlowField, from: Lineage): void {
    const { card } = findings.placed;
    const child = readChildInput(card.inputs[name]);
    if (child.form === 'inline') {
      if (child.cards.length === 0)
        findings.error(name, `The child flow "${name}" has no cards. Add one to its frame.`);
      return;
    }
    const lineage = findCalledFlow(child.name, from, stored);
    if (!lineage) {
      const helpers = from.flatMap((holder) => holder.flows ?? []).map((helper) => helper.name);
      findings.error(name, `There is no flow named "${child.name}".${didYouMean(child.name, helpers)}`);
      return;
    }
    const [called] = lineage;
    const outline = outlineOfCalled(called, card, field);
    const signatures = checked.get(called) ?? new Set();
    const signature = JSON.stringify(outline.root.names);
    if (!signatures.has(signature)) queue.push({ outline, lineage });
    checked.set(called, signatures.add(signature));
  }

  for (const { outline, lineage } of queue) {
    for (const placed of outline.cards.values()) {
      const findings = new CardFindings(placed, problems);
      checkIdentity(placed, findings);
      if (!placed.definition) continue;
      checkFields(placed.definition, findings, { flow: lineage[0], limits });
      for (const [name, field] of childFlowFields(placed.definition)) checkChild(findings, name, field, lineage);
    }
  }
  return problems;
}

function checkIdentity(placed: PlacedCard, findings: CardFindings): void {
  const { card, frame, definition } = placed;
  const first = frame.byId.get(card.id);
  if (first && first !== placed) findings.error(null, `The id "${card.id}" is already used by card ${first.number}.`);
  if (definition) return;
  const bricks = CARDS.map(({ brick }) => brick);
  findings.error(null, `There is no card of the type "${card.brick}".${didYouMean(card.brick, bricks)}`);
}
