import {
  ArrowLeftRight,
  Braces,
  Brackets,
  CalendarDays,
  CircleHelp,
  Code,
  Database,
  Diamond,
  FileText,
  Hash,
  type LucideIcon,
  Plug,
  Type,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { type FamilyName, familyOf, findCard } from '#shared/cards/catalogue.ts';

const ICONS: Record<FamilyName, LucideIcon> = {
  connector: Plug,
  record: Database,
  http: ArrowLeftRight,
  list: Brackets,
  object: Braces,
  control: Diamond,
  script: Code,
  text: Type,
  number: Hash,
  date: CalendarDays,
  format: FileText,
};

interface TileProps {
  readonly icon: LucideIcon;
  readonly colour?: string;
  readonly size?: number;
}

export function IconTile({ icon: Icon, colour = 'var(--color-ink-soft)', size = 20 }: TileProps): ReactElement {
  return (
    <span
      className="inline-flex shrink-0 items-center justify-center rounded-[5px] text-on-accent"
      style={{ width: size, height: size, background: colour }}
    >
      <Icon size={size * 0.6} strokeWidth={2.5} aria-hidden />
    </span>
  );
}

export function CardIcon({ brick, size }: { readonly brick: string; readonly size?: number }): ReactElement {
  const family = familyOf(findCard(brick));
  if (!family) return <IconTile icon={CircleHelp} size={size} />;
  return <IconTile icon={ICONS[family.name]} colour={`var(--color-family-${family.name})`} size={size} />;
}
