import { Table2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconTile } from '../ui/CardIcon.tsx';

export function FormIcon(): ReactElement {
  return <IconTile icon={Table2} colour="var(--color-family-record)" size={28} />;
}
