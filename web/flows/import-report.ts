import type { ImportReply } from '#shared/api/flows.ts';
import { counted } from '#shared/values/text.ts';

const AND = new Intl.ListFormat('en-GB');

/** What an import brought in, in a sentence. */
export function importedIn(reply: ImportReply): string {
  const sections = Object.entries({ flow: reply, 'connector type': reply.connectorTypes, connector: reply.connectors })
    .map(([noun, { created, replaced }]) => ({ noun, names: [...created, ...replaced] }))
    .filter(({ names }) => names.length > 0);
  const [only, ...others] = sections.flatMap(({ names }) => names);
  if (only === undefined) return 'The file holds nothing to import.';
  if (others.length === 0) return `Imported "${only}".`;
  return `Imported ${AND.format(sections.map(({ noun, names }) => counted(names.length, noun)))}.`;
}
