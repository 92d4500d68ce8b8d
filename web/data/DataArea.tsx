// Picks the screen that an address in the Data area stands for.
import type { ReactElement } from 'react';
import { formTokensIn, tabNamed } from './addresses.ts';
import { FormList } from './FormList.tsx';
import { FormPage } from './FormPage.tsx';

export function DataArea({ address: { pathname, searchParams } }: { readonly address: URL }): ReactElement {
  const tokens = formTokensIn(pathname);
  return tokens ? <FormPage tokens={tokens} tab={tabNamed(searchParams.get('tab'))} /> : <FormList />;
}
