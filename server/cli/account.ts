// The way back in for whoever can reach the data. The password is made here, so that no shell's history has it.
import { accountChange, accountName } from '#shared/api/accounts.ts';
import { Accounts } from '../auth/accounts.ts';
import { readableSecret } from '../auth/secrets.ts';
import { placeWithData } from '../store/place.ts';
import { withStore } from '../store/store.ts';
import { WrongCall } from '../wrong-call.ts';
import { tell } from './failure.ts';

export interface AccountOptions {
  readonly role?: string;
  readonly data: string;
}

export async function account(given: string, options: AccountOptions): Promise<void> {
  const { data: name } = accountName.safeParse(given);
  if (name === undefined) throw new WrongCall(`"${given}" cannot be the name of an account.`);
  const { data: change } = accountChange.safeParse({ role: options.role });
  if (!change) throw new WrongCall(`--role must be viewer, editor or admin, but it is "${options.role}".`);
  const { role } = change;
  await withStore(placeWithData(options.data), async (store) => {
    const accounts = new Accounts(store);
    const password = readableSecret();
    if (await accounts.hashOf(name)) {
      await accounts.change(name, { role, password });
      tell(`The sessions of "${name}" have ended. Its new password is:`);
    } else {
      if (!role) throw new WrongCall(`There is no account named "${name}". To make it, give its --role.`);
      await accounts.create({ name, role, password });
      tell(`Made the account "${name}". Its password is:`);
    }
    process.stdout.write(`${password}\n`);
  });
}
