// How values are shown. The choice holds from one value to the next.
import { create } from 'zustand';

export const VIEWS = ['Table', 'Tree', 'JSON', 'Chart'] as const;
type View = (typeof VIEWS)[number];

export const useView = create<View>(() => 'Table');

export function showView(view: View): void {
  useView.setState(view, true);
}
