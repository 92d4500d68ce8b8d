import type { ImportReply } from '#shared/api/flows.ts';
import { counted } from '#shared/values/text.ts';

const AND = new Intl.ListFormat('en-GB');

/** What an import brought in, in a sentence. */
export function importedIn(reply: ImportReply): string {
  const { connectorTypes, connectors, forms, recordCount } = reply;
  const sections = Object.entries({ flow: reply, 'connector type': connectorTypes, connector: connectors, form: forms })
    .map(([noun, { created, replaced }]) => ({ noun, names: [...created, ...replaced] }))
    .filter(({ names }) => names.length > 0);
  const [only, ...others] = sections.flatMap(({ names }) => names);
  if (only !== undefined && others.length === 0 && recordCount === 0) return `Imported "${only}".`;
  const counts = sections.map(({ noun, names }) => counted(names.length, noun));
  if (recordCount > 0) counts.push(counted(recordCount, 'record'));
  return counts.length === 0 ? 'The file holds nothing to import.' : `Imported ${AND.format(counts)}.`;
}
