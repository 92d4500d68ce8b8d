// One form: its records, its fields, and a console to walk from it.
import { FileQuestion } from 'lucide-react';
import { Tabs } from 'radix-ui';
import { type ReactElement, useMemo } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { formsOf, keyOfForm } from '#shared/records/form.ts';
import { DATA_PATH, type FormTokens } from '../api/records.ts';
import { useFormSummaries } from '../api/use-forms.ts';
import { AreaScreen } from '../ui/AreaScreen.tsx';
import { Button } from '../ui/Button.tsx';
import { Failure, Loading, Notice } from '../ui/Notice.tsx';
import { TABS, type Tab, tabNamed, tabPath } from './addresses.ts';

export function FormPage({ tokens, tab }: { readonly tokens: FormTokens; readonly tab: Tab }): ReactElement {
  const { data, error, refetch } = useFormSummaries();
  const forms = useMemo(() => formsOf((data ?? []).map(({ form }) => form)), [data]);
  const form = forms.get(keyOfForm(tokens));

  if (!form) {
    const back = <Button onClick={() => navigate(DATA_PATH)}>See all forms</Button>;
    return (
      <AreaScreen area="Data" title={tokens.token}>
        {data && <Notice icon={FileQuestion} title={`There is no form "${keyOfForm(tokens)}".`} action={back} />}
        {!data && error && <Failure title="The form could not be loaded" error={error} onRetry={refetch} />}
        {!data && !error && <Loading what="the form" />}
      </AreaScreen>
    );
  }

  return (
    <AreaScreen area="Data" title={form.name}>
      <Tabs.Root
        asChild
        value={tab}
        activationMode="manual"
        onValueChange={(picked) => navigate(tabPath(form, tabNamed(picked)))}
      >
        <main className="flex min-h-0 flex-1 flex-col bg-surface">
          <Tabs.List className="flex h-10 shrink-0 border-b border-line px-2.5">
            {TABS.map((each) => (
              <Tabs.Trigger
                key={each.tab}
                value={each.tab}
                className="-mb-px flex items-center gap-1.5 border-b-2 border-transparent px-2.5 font-medium text-muted -outline-offset-2! hover:text-ink aria-selected:border-accent aria-selected:text-ink"
              >
                {each.title}
              </Tabs.Trigger>
            ))}
          </Tabs.List>
          <Tabs.Content key={tab} value={tab} className="flex min-h-0 flex-1 flex-col outline-none"></Tabs.Content>
        </main>
      </Tabs.Root>
    </AreaScreen>
  );
}
