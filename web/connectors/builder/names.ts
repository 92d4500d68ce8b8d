// Why a name cannot be given; `undefined` if it can.
import { flowNameSchema } from '#shared/flow/read-flow.ts';

export function faultOfActionName(name: string, taken: readonly string[]): string | undefined {
  const [issue] = flowNameSchema.safeParse(name).error?.issues ?? [];
  return faultOfName('action', name, taken) ?? (issue && `The name ${issue.message}.`);
}

export function faultOfName(what: string, name: string, taken: readonly string[]): string | undefined {
  if (name === '') return `The ${what} needs a name.`;
  return taken.includes(name) ? `Another ${what} is named "${name}".` : undefined;
}
