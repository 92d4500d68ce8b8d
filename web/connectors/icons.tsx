import { Blocks, KeyRound, Plug } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconTile } from '../ui/CardIcon.tsx';

const SIZE = 28;

export function ConnectorIcon(): ReactElement {
  return <IconTile icon={Plug} colour="var(--color-family-connector)" size={SIZE} />;
}

export function TypeIcon({ isBuiltIn }: { readonly isBuiltIn: boolean }): ReactElement {
  if (isBuiltIn) return <IconTile icon={KeyRound} colour="var(--color-muted)" size={SIZE} />;
  return <IconTile icon={Blocks} colour="var(--color-family-http)" size={SIZE} />;
}
