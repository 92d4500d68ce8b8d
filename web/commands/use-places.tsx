// The flows, connectors and forms that the command palette leads to.

import { useQuery } from '@tanstack/react-query';
import { Database, type LucideIcon, Plug, Workflow } from 'lucide-react';
import { navigate } from 'wouter/use-browser-location';
import { connectorPath } from '../api/connectors.ts';
import { flowPath } from '../api/flows.ts';
import { formPath } from '../api/records.ts';
import { CONNECTORS_QUERY } from '../connectors/queries.ts';
import { FORMS_QUERY } from '../data/queries.ts';
import { FLOWS_QUERY } from '../flows/queries.ts';
import type { Finding } from './finders.ts';

export function usePlaces(): readonly Finding[] {
  const { data: flows = [] } = useQuery(FLOWS_QUERY);
  const { data: connectors = [] } = useQuery(CONNECTORS_QUERY);
  const { data: forms = [] } = useQuery(FORMS_QUERY);
  return [
    ...flows
      .toSorted((a, b) => b.updatedAt - a.updatedAt)
      .map(({ name, description }) => place('Open a flow', Workflow, name, description, flowPath(name))),
    ...connectors.map(({ name, type }) => place('Open a connector', Plug, name, type, connectorPath(name))),
    ...forms.map(({ form }) => place('Open a form', Database, form.name ?? form.token, form.pbcToken, formPath(form))),
  ].filter(({ id }) => id !== location.pathname);
}

function place(group: string, Icon: LucideIcon, title: string, note: string, path: string): Finding {
  const icon = <Icon size={14} className="mx-0.75 shrink-0 text-muted" aria-hidden />;
  return { id: path, group, title, note, icon, run: () => navigate(path) };
}
