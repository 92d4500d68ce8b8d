// An action's card names its connector and action, and the flow file holds no more. Linking puts what they stand for
// on the card, so that the card's definition can be tailored to it, as any other is to how it is filled in.
import { didYouMean } from '../script/suggest.ts';
import type { Action, BoundAction } from './model.ts';
import { dynamicFieldsOf, type ListedFields } from './schemas.ts';

export const ACTION_BRICK = 'connector.action';

export const UNNAMED_ACTION = 'The card must name its "connector" and its "action".';

/** A symbol, so that no file can hold it. */
export const LINK = Symbol('link');

export type ActionLink =
  /** The designer adds the dynamic fields when it has asked for them. */
  (BoundAction & { readonly listed?: ListedFields }) | { readonly fault: string };

/** An HTTP card that goes through a connector has an empty action. */
export type ActionName = { readonly connector: string; readonly action: string };

/** By `keyOfAction`. */
export type ActionLinks = ReadonlyMap<string, ActionLink>;

export interface ActionSource {
  connectorNames(): Promise<readonly string[]>;
  /** The name of a connector's type. */
  typeOf(connector: string): Promise<string | undefined>;
  actionNames(type: string): Promise<readonly string[]>;
  action(type: string, name: string): Promise<Action | undefined>;
}

export function keyOfAction({ connector, action }: ActionName): string {
  return JSON.stringify([connector, action]);
}

export async function findLink(source: ActionSource, { connector, action: name }: ActionName): Promise<ActionLink> {
  if (connector === '') return { fault: UNNAMED_ACTION };
  const type = await source.typeOf(connector);
  if (type === undefined) {
    return {
      fault: `There is no connector named "${connector}".${didYouMean(connector, await source.connectorNames())}`,
    };
  }
  if (name === '') return { connector, action: { name }, metadata: [] };
  const missing = async (wanted: string): Promise<ActionLink> => ({
    fault: `The connector "${connector}" has no action "${wanted}".${didYouMean(wanted, await source.actionNames(type))}`,
  });
  const action = await source.action(type, name);
  if (!action) return missing(name);
  const metadata: Action[] = [];
  for (const wanted of new Set(dynamicFieldsOf(action).map((fields) => fields.metadata))) {
    const lister = await source.action(type, wanted);
    if (!lister) return missing(wanted);
    metadata.push(lister);
  }
  return { connector, action, metadata };
}
