// Keeps a page without edits of its own up with what is saved elsewhere.
import { useEffect } from 'react';
import { toast } from 'sonner';
import { navigate } from 'wouter/use-browser-location';
import { flowPath } from '../../api/flows.ts';
import { listenForNews } from '../../flows/flow-news.ts';
import type { Autosave } from '../state/autosave.ts';
import { useDesigner } from '../state/designer-store.ts';

export function useOtherTabs(autosave: Autosave): void {
  useEffect(() => {
    const { name } = autosave;
    // A server that is away has no news, and the next save would meet any conflict.
    const catchUp = (): void => void autosave.catchUp().catch(() => undefined);
    const stopNews = listenForNews(name, ({ newName }) => {
      if (newName === undefined || !autosave.isSaved) return catchUp();
      navigate(flowPath(newName), { replace: true });
      toast.info(`The flow was renamed to "${newName}" in another tab.`);
    });
    const stopStore = useDesigner.subscribe(({ readOnly }, before) => before.readOnly && !readOnly && catchUp());
    // Other browsers and the command line send no news.
    window.addEventListener('focus', catchUp);
    return () => {
      stopNews();
      stopStore();
      window.removeEventListener('focus', catchUp);
    };
  }, [autosave]);
}
