// Fetches the actions that cards name, and their dynamic fields, into the designer's store.

import { create } from 'zustand';
import { type ActionLink, type ActionName, keyOfAction, UNNAMED_ACTION } from '#shared/connectors/link.ts';
import { dynamicFieldsOf, type ListedFields } from '#shared/connectors/schemas.ts';
import { messageOf } from '#shared/runtime/errors.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { may } from '../../accounts/identity.ts';
import { getActionLink, listedIn, testConnector } from '../../api/connectors.ts';
import { setDependencies, useDesigner } from './designer-store.ts';

export type Listing =
  { readonly status: 'listing' | 'listed' } | { readonly status: 'failed'; readonly reason: string };

/** How the listing of each action's dynamic fields went, by `keyOfAction`. */
export const useListings = create<Readonly<Record<string, Listing>>>(() => ({}));

/** The links that have been asked for since they last expired, by `keyOfAction`. */
const asked = new Map<string, Promise<void>>();

/** The links stay in use, and each is fetched again when it is next needed. */
export function expireLinks(): void {
  asked.clear();
}

/** Listing calls an outside service, so it is not repeated as often. */
export function expireListings(): void {
  useListings.setState({}, true);
}

/** Never fails, and does not wait for dynamic fields, which come from an outside service. */
export async function fetchLinks(names: readonly ActionName[]): Promise<void> {
  const byKey = new Map(names.map((name) => [keyOfAction(name), name]));
  const wanted = [...byKey].filter(([key]) => !asked.has(key));
  if (wanted.length > 0) {
    const batch = fetchBatch(wanted.map(([, name]) => name));
    for (const [key] of wanted) asked.set(key, batch);
  }
  await Promise.all([...byKey.keys()].map((key) => asked.get(key)));
}

/** Holds an edit back until the cards that it brings can be shown as they are. */
export function whenLinked(names: readonly ActionName[], change: () => void): void {
  const { links, file } = useDesigner.getState();
  if (names.every((name) => links.has(keyOfAction(name)))) change();
  else void fetchLinks(names).then(() => useDesigner.getState().file.name === file.name && change());
}

/** The fields of an earlier listing stay until this one has succeeded. */
export async function listFields(name: ActionName): Promise<void> {
  const key = keyOfAction(name);
  if (!may('editor'))
    return useListings.setState({ [key]: { status: 'failed', reason: 'Asking the service takes an editor.' } });
  useListings.setState({ [key]: { status: 'listing' } });
  try {
    const { result, message } = await testConnector(name.connector, { of: 'fields', action: name.action });
    if (!result) throw new Error(message);
    const link = useDesigner.getState().links.get(key);
    if (link) keep([[key, withListed(link, listedIn(result.value))]]);
    useListings.setState({ [key]: { status: 'listed' } });
  } catch (error) {
    useListings.setState({ [key]: { status: 'failed', reason: messageOf(error) } });
  }
}

export function hasDynamicFields(link: ActionLink | undefined): boolean {
  return link !== undefined && 'action' in link && dynamicFieldsOf(link.action).length > 0;
}

async function fetchBatch(names: readonly ActionName[]): Promise<void> {
  const fetched = await Promise.all(names.map(async (name) => ({ name, link: await fetchLink(name) })));
  const { links } = useDesigner.getState();
  keep(
    fetched.map(({ name, link }) => {
      const before = links.get(keyOfAction(name));
      return [keyOfAction(name), withListed(link, before && 'listed' in before ? before.listed : undefined)];
    }),
  );
  for (const { name } of fetched) {
    const key = keyOfAction(name);
    const link = useDesigner.getState().links.get(key);
    const { status = 'failed' } = useListings.getState()[key] ?? {};
    if (hasDynamicFields(link) && (status === 'failed' || link !== links.get(key))) void listFields(name);
  }
}

async function fetchLink(name: ActionName): Promise<ActionLink> {
  if (name.connector === '') return { fault: UNNAMED_ACTION };
  try {
    return await getActionLink(name.connector, name.action);
  } catch (error) {
    const known = useDesigner.getState().links.get(keyOfAction(name));
    asked.delete(keyOfAction(name));
    return known ?? { fault: `The connector "${name.connector}" could not be loaded. ${messageOf(error)}` };
  }
}

function withListed(link: ActionLink, listed: ListedFields | undefined): ActionLink {
  return 'fault' in link ? link : { ...link, listed };
}

/** A link that has not changed keeps its identity, so that its cards are not checked and drawn again. */
function keep(entries: readonly (readonly [key: string, link: ActionLink])[]): void {
  const { links } = useDesigner.getState();
  const changed = entries.filter(([key, link]) => stringifyJson(link) !== stringifyJson(links.get(key) ?? null));
  if (changed.length > 0) setDependencies({ links: new Map([...links, ...changed]) });
}
