// Picks the screen that an address in the Data area stands for.
import type { ReactElement } from 'react';
import { formIn } from './addresses.ts';
import { FormPage } from './FormPage.tsx';
import { FormList } from './list/FormList.tsx';

export function DataArea({ address }: { readonly address: URL }): ReactElement {
  const tokens = formIn(address);
  return tokens ? <FormPage tokens={tokens} address={address} /> : <FormList />;
}
