import { useEffect } from 'react';
import { create, type StoreApi, type UseBoundStore } from 'zustand';

/** A list to which the parts of the page add what they have to offer. */
export type Registry<Item> = UseBoundStore<StoreApi<readonly Item[]>>;

export function createRegistry<Item>(): Registry<Item> {
  return create<readonly Item[]>(() => []);
}

/** Adds them while the component is mounted. The list must not be made anew for each render. */
export function useRegistered<Item>(registry: Registry<Item>, items: readonly Item[]): void {
  useEffect(() => {
    registry.setState((all) => [...all, ...items], true);
    return () => registry.setState((all) => all.filter((item) => !items.includes(item)), true);
  }, [registry, items]);
}
