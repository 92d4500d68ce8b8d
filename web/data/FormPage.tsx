// One form, with a tab each for its records, its fields and the console.

import { useQuery } from '@tanstack/react-query';
import { FileQuestion } from 'lucide-react';
import { lazy, type ReactElement, Suspense, useMemo, useState } from 'react';
import { Link } from 'wouter';
import { navigate } from 'wouter/use-browser-location';
import { formsOf, keyOfForm } from '#shared/records/form.ts';
import { DATA_PATH, type FormTokens } from '../api/records.ts';
import { AreaScreen } from '../ui/AreaScreen.tsx';
import { Button } from '../ui/Button.tsx';
import { Loading, Notice, Pending } from '../ui/Notice.tsx';
import { allowedTabs, type Tab, tabIn, tabPath } from './addresses.ts';
import { FORMS_QUERY } from './queries.ts';
import { RecordsTab } from './records/RecordsTab.tsx';

const FieldsTab = lazy(async () => ({ default: (await import('./fields/FieldsTab.tsx')).FieldsTab }));
const ConsoleTab = lazy(async () => ({ default: (await import('./console/ConsoleTab.tsx')).ConsoleTab }));

export function FormPage({ tokens, address }: { readonly tokens: FormTokens; readonly address: URL }): ReactElement {
  const { data: summaries, error, refetch } = useQuery(FORMS_QUERY);
  const forms = useMemo(() => formsOf(summaries?.map(({ form }) => form) ?? []), [summaries]);
  const stored = summaries?.find(({ form }) => keyOfForm(form) === keyOfForm(tokens));
  const tab = tabIn(address);
  // The editor outlives a form that is deleted elsewhere, since it may hold unsaved changes.
  const [lastSeen, setLastSeen] = useState(stored);
  if (stored && stored !== lastSeen) setLastSeen(stored);
  const summary = tab === 'Fields' ? (stored ?? lastSeen) : stored;

  function content(): ReactElement {
    if (!summaries) return <Pending what="the form" error={error} onRetry={refetch} />;
    if (!summary) return <NoSuchForm {...tokens} />;
    switch (tab) {
      case 'Records':
        return <RecordsTab form={summary.form} forms={forms} openId={address.searchParams.get('record')} />;
      case 'Fields':
        return <FieldsTab summary={summary} forms={forms} />;
      case 'Console':
        return <ConsoleTab form={summary.form} forms={forms} />;
    }
  }

  const tokensLabel = (
    <code className="max-w-96 truncate text-xs text-muted" title="Its pbcToken and formEntityToken">
      {tokens.pbcToken} / {tokens.token}
    </code>
  );
  return (
    <AreaScreen
      area="Data"
      title={summary?.form.name ?? tokens.token}
      tabs={summary && <Tabs form={tokens} current={tab} />}
      tools={tokensLabel}
    >
      <Suspense fallback={<Loading what={`the ${tab.toLowerCase()}`} />}>{content()}</Suspense>
    </AreaScreen>
  );
}

function Tabs({ form, current }: { readonly form: FormTokens; readonly current: Tab }): ReactElement {
  return (
    <nav aria-label="Form" className="mx-4 flex h-full">
      {allowedTabs().map((tab) => (
        <Link
          key={tab}
          href={tabPath(form, tab)}
          aria-current={tab === current ? 'page' : undefined}
          className="relative my-2 flex items-center rounded-md px-3 font-medium text-muted after:absolute after:inset-x-0 after:-bottom-2.25 after:h-0.5 hover:text-ink aria-[current]:text-ink aria-[current]:after:bg-accent"
        >
          {tab}
        </Link>
      ))}
    </nav>
  );
}

function NoSuchForm({ pbcToken, token }: FormTokens): ReactElement {
  return (
    <Notice
      icon={FileQuestion}
      title={`There is no form "${token}" in "${pbcToken}".`}
      action={<Button onClick={() => navigate(DATA_PATH)}>See all forms</Button>}
    />
  );
}
