// What the designer knows of the action that a card runs.
import { ACTION_BRICK, type ActionName, LINK } from '#shared/connectors/link.ts';
import type { Action } from '#shared/connectors/model.ts';
import { dynamicFieldsOf, outputSchemaOf } from '#shared/connectors/schemas.ts';
import type { Card } from '#shared/flow/flow.ts';
import type { PlacedCard } from '#shared/flow/outline.ts';
import type { HeaderSchema } from '#shared/types/header-schema.ts';

export function isActionCard({ brick }: Card): boolean {
  return brick === ACTION_BRICK;
}

export function actionNameOf({ connector = '', action = '' }: Card): ActionName {
  return { connector, action };
}

/** `undefined` for any other card, and while the action is missing. */
export function actionOf(card: Card): Action | undefined {
  const link = card[LINK];
  return isActionCard(card) && link && 'action' in link ? link.action : undefined;
}

/** Whether the connector or the action that the card names is not there. */
export function isBroken(card: Card): boolean {
  const link = card[LINK];
  return link !== undefined && 'fault' in link && (isActionCard(card) || card.connector !== undefined);
}

export function awaitsFields(card: Card): boolean {
  const link = card[LINK];
  return link !== undefined && 'action' in link && !link.listed && dynamicFieldsOf(link.action).length > 0;
}

/** Of an action that declares its outputs under headers. */
export function outputHeadersOf({ [LINK]: link }: Card): HeaderSchema | undefined {
  return link && 'action' in link && link.action.output ? outputSchemaOf(link.action, link.listed ?? {}) : undefined;
}

/** A card whose action is missing still says which one it wants. */
export function titleOf({ card, definition }: PlacedCard): string {
  const { brick, connector, action } = card;
  return isActionCard(card) && connector && action ? `${connector} · ${action}` : (definition?.title ?? brick);
}

/** Stands for the choice of a card's connector in a spotlight, where no input can have its name. */
export const CONNECTOR_SPOT = '\0connector';
