// The data folder, for commands that may not need it. Most flows use nothing stored, and then it is neither opened nor made.

import { findLink } from '#shared/connectors/link.ts';
import type { DependencySource } from '#shared/flow/dependencies.ts';
import { absenceOf, hasData, placeOf } from '../store/place.ts';
import type { Store } from '../store/store.ts';

const NO_CONNECTORS = {
  connectorNames: async (): Promise<string[]> => [],
  typeOf: async (): Promise<undefined> => undefined,
  actionNames: async (): Promise<string[]> => [],
  action: async (): Promise<undefined> => undefined,
};

export class DataFolder {
  private opening: Promise<Store | undefined> | undefined;

  readonly source: Required<DependencySource> = {
    forms: async () => (await this.store())?.forms.all() ?? new Map(),
    flow: async (name) => (await this.store())?.flows.draft(name),
    action: async (name) => (await this.store())?.drafts.action(name) ?? findLink(NO_CONNECTORS, name),
  };

  constructor(private readonly path: string) {}

  get absence(): string {
    return absenceOf(placeOf(this.path));
  }

  store(): Promise<Store | undefined> {
    const place = placeOf(this.path);
    this.opening ??= hasData(place)
      ? import('../store/store.ts').then(({ openStore }) => openStore(place))
      : Promise.resolve(undefined);
    return this.opening;
  }

  async close(): Promise<void> {
    await this.opening?.then(
      (store) => store?.close(),
      () => undefined,
    );
  }
}
