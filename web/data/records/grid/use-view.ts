// Each form keeps its view while the app is open, so following a reference and coming back loses nothing.
import { create } from 'zustand';
import { type Form, keyOfForm } from '#shared/records/form.ts';
import { FIRST_VIEW, fittedTo, type View } from './view.ts';

const useViews = create<Readonly<Record<string, View>>>(() => ({}));

/** Any change but a turn of the page leads to the first page. */
export function useView(form: Form): readonly [View, (change: Partial<View>) => void] {
  const key = keyOfForm(form);
  const view = fittedTo(
    form,
    useViews((views) => views[key] ?? FIRST_VIEW),
  );
  return [view, (change) => useViews.setState({ [key]: { ...view, offset: 0, ...change } })];
}
