import { Check, Rocket } from 'lucide-react';
import { lazy, type ReactElement, Suspense, useEffect } from 'react';
import { useMay } from '../accounts/identity.ts';
import { type Command, useCommands } from '../commands/commands.ts';
import type { Autosave } from '../designer/state/autosave.ts';
import { Button } from '../ui/Button.tsx';
import {
  closePublishing,
  openPublishing,
  type Standing,
  usePublication,
  usePublishing,
  useStanding,
} from './publication.ts';

const PublishDialog = lazy(async () => ({ default: (await import('./PublishDialog.tsx')).PublishDialog }));

const COMMANDS: readonly Command[] = [
  { title: 'Publish, or set up a trigger', group: 'Flow', needs: 'editor', run: openPublishing },
];

const TITLES: Record<Standing, string> = {
  unpublished: 'Set up a trigger, and publish the flow',
  published: 'The draft is what is published',
  changed: 'The draft has changes that are not published',
};

export function PublishButton({ autosave }: { readonly autosave: Autosave }): ReactElement {
  const standing = useStanding(usePublication(autosave.name).data?.flow);
  const isOpen = usePublishing((state) => state.isOpen);
  const isEditor = useMay('editor');
  useCommands(COMMANDS);
  useEffect(() => closePublishing, []);
  return (
    <>
      <Button
        icon={standing === 'published' ? Check : Rocket}
        title={isEditor ? TITLES[standing] : 'See the trigger, and what is published'}
        className="relative"
        onClick={openPublishing}
      >
        {standing === 'published' ? 'Published' : isEditor ? 'Publish' : 'Trigger'}
        {standing === 'changed' && (
          <span className="absolute -top-1 -right-1 size-2.5 rounded-full bg-warn-line ring-2 ring-surface" />
        )}
      </Button>
      <Suspense>{isOpen && <PublishDialog autosave={autosave} />}</Suspense>
    </>
  );
}
