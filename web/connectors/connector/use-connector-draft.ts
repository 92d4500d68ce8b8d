import { useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import type { ConnectorRecord } from '#shared/api/connectors.ts';
import type { Connector, TypeHead } from '#shared/connectors/model.ts';
import { sameContent } from '#shared/values/compare.ts';
import type { ValueObject } from '#shared/values/value.ts';
import { createConnector, saveConnector } from '../../api/connectors.ts';
import { ApiError } from '../../api/request.ts';
import { type CheckedForm, useCheckedForm } from '../form/use-checked-form.ts';
import { CONNECTORS_QUERY } from '../queries.ts';

/** A stored connector, or what a new one starts with. */
export type ConnectorStart = ConnectorRecord | { readonly connector: Connector };

export interface ConnectorDraft {
  readonly type: TypeHead;
  /** `undefined` until a new one is saved. */
  readonly record: ConnectorRecord | undefined;
  readonly name: string;
  readonly nameFault: string | undefined;
  readonly values: ValueObject;
  readonly hasChanges: boolean;
  readonly form: CheckedForm;
  /** Grows with each save. */
  readonly saves: number;
  setName(name: string): void;
  setValues(values: ValueObject): void;
  setRecord(record: ConnectorRecord): void;
  /** Gives `undefined` if a field is at fault, which the form then shows. */
  save(): Promise<ConnectorRecord | undefined>;
}

export function useConnectorDraft(type: TypeHead, start: ConnectorStart): ConnectorDraft {
  const queryClient = useQueryClient();
  const form = useCheckedForm();
  const [record, setRecord] = useState('usedBy' in start ? start : undefined);
  const [{ name, nameFault }, setNaming] = useState<{ name: string; nameFault?: string }>({
    name: start.connector.name,
  });
  const [values, setValues] = useState(start.connector.parameters);
  const [saves, setSaves] = useState(0);
  const hasChanges = !sameContent(values, (record ?? start).connector.parameters);

  async function create(): Promise<ConnectorRecord | undefined> {
    try {
      const created = await createConnector({ name: name.trim(), type: type.name, parameters: values });
      await queryClient.invalidateQueries(CONNECTORS_QUERY);
      return created;
    } catch (error) {
      if (!(error instanceof ApiError) || ![400, 409].includes(error.status)) throw error;
      setNaming({ name, nameFault: name.trim() === '' ? 'Name is required.' : error.message });
      form.ref.current?.querySelector('input')?.focus();
      return undefined;
    }
  }

  async function save(): Promise<ConnectorRecord | undefined> {
    if (!(await form.check(type.parameters, values))) return undefined;
    if (record && !hasChanges) return record;
    const saved = await (record ? saveConnector(record.connector.name, values) : create());
    if (!saved) return undefined;
    setRecord(saved);
    // What was typed while the request was under way stays, as a change.
    setValues((current) => (current === values ? saved.connector.parameters : current));
    setSaves(saves + 1);
    return saved;
  }

  const setName = (typed: string): void => setNaming({ name: typed });
  return { type, record, name, nameFault, values, hasChanges, form, saves, setName, setValues, setRecord, save };
}
