// Loads what the editor of a connector starts from.

import type { ReactElement } from 'react';
import { mapPasswords } from '#shared/connectors/passwords.ts';
import { getConnector, getType, listConnectors } from '../../api/connectors.ts';
import { unusedName } from '../../ui/unused-name.ts';
import { Loader } from '../Screen.tsx';
import { ConnectorEditor, type ConnectorEditorProps } from './ConnectorEditor.tsx';

export function ConnectorPage({ name }: { readonly name: string }): ReactElement {
  async function load(): Promise<ConnectorEditorProps> {
    const start = await getConnector(name);
    return { start, type: (await getType(start.connector.type)).type };
  }
  return (
    <Loader title={name} what="connector" load={load}>
      {(loaded) => <ConnectorEditor {...loaded} />}
    </Loader>
  );
}

export function NewConnectorPage(props: { readonly type: string; readonly copy: string | null }): ReactElement {
  async function load(): Promise<ConnectorEditorProps> {
    const { copy } = props;
    const [{ type }, connectors] = await Promise.all([getType(props.type), listConnectors()]);
    const copied = copy === null ? {} : (await getConnector(copy)).connector.parameters;
    const taken = connectors.map((each) => each.name);
    const name = unusedName(copy === null ? 'My connector' : `${copy} copy`, taken);
    const parameters = mapPasswords(type.parameters, copied, () => undefined);
    return { type, start: { connector: { name, type: type.name, parameters } } };
  }
  return (
    <Loader title="New connector" what="connector type" load={load}>
      {(loaded) => <ConnectorEditor {...loaded} />}
    </Loader>
  );
}
