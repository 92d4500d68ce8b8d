// The words for a flow's two header schemas.
import { Flag, type LucideIcon, Play } from 'lucide-react';
import type { SchemaKey } from '#shared/flow/edits/schema.ts';

interface Side {
  readonly icon: LucideIcon;
  readonly title: string;
  readonly help: string;
  readonly without: string;
}

export const SIDES: Readonly<Record<SchemaKey, Side>> = {
  input: {
    icon: Play,
    title: 'Flow input',
    help: 'What the flow takes: typed fields, grouped under headers if you like. Each run is checked against them.',
    without: 'There is no schema, so the flow takes any JSON value.',
  },
  output: {
    icon: Flag,
    title: 'Flow result',
    help: "What the flow gives: typed fields, grouped under headers if you like. Each run's result is checked against them.",
    without: 'There is no schema, so the result is passed on as it is.',
  },
};
