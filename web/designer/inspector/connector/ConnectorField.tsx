// The connector that a card goes through and, if its action is missing, the way to choose another.

import { ArrowUpRight } from 'lucide-react';
import { type ReactElement, useRef } from 'react';
import { Link } from 'wouter';
import { setAction, setConnector } from '#shared/flow/edits/connector.ts';
import type { PlacedCard } from '#shared/flow/outline.ts';
import { CONNECTORS_PATH, connectorPath } from '../../../api/connectors.ts';
import { Select } from '../../../ui/Select.tsx';
import { actionNameOf, CONNECTOR_SPOT, isActionCard, isBroken } from '../../state/action.ts';
import { edit } from '../../state/designer-store.ts';
import { whenLinked } from '../../state/links.ts';
import { useConnectors } from '../../state/use-connectors.ts';
import { Editable } from '../controls/Editable.tsx';
import { useSpotlight } from '../field/use-spotlight.ts';

export function ConnectorField({ placed: { key, card } }: { readonly placed: PlacedCard }): ReactElement {
  const { data: connectors } = useConnectors();
  const { connector, action } = actionNameOf(card);
  const isAction = isActionCard(card);
  const own = connectors?.find(({ name }) => name === connector);
  const takesAny = !isAction || !own || isBroken(card);
  const choices = connectors?.filter(({ type }) => takesAny || type === own.type) ?? [];
  const lacksAction = isAction && own !== undefined && isBroken(card);
  const group = useRef<HTMLDivElement>(null);
  useSpotlight(key, CONNECTOR_SPOT, group);

  function chooseConnector(name: string): void {
    const names = name === '' ? [] : [{ connector: name, action }];
    whenLinked(names, () => edit((flow) => setConnector(flow, key, name || undefined)));
  }

  function chooseAction(name: string): void {
    whenLinked([{ connector, action: name }], () => edit((flow) => setAction(flow, key, name)));
  }

  return (
    <div ref={group} className="scroll-my-10">
      <Editable className="grid grid-cols-[auto_minmax(0,1fr)_auto] items-center gap-2">
        <span className="font-medium">connector</span>
        <div data-control={lacksAction ? undefined : true}>
          <Select label="Connector" value={connector} onChange={chooseConnector}>
            {!isAction && <option value="">None</option>}
            {!own && (isAction || connector !== '') && (
              <option value={connector} disabled>
                {connectors && connector ? `${connector} (missing)` : connector || 'Choose…'}
              </option>
            )}
            {choices.map(({ name }) => (
              <option key={name} value={name}>
                {name}
              </option>
            ))}
          </Select>
        </div>
        <Link
          href={own ? connectorPath(own.name) : CONNECTORS_PATH}
          aria-label={own ? `Open ${own.name}` : 'See all connectors'}
          title={own ? `Open "${own.name}"` : 'See all connectors'}
          className="-mr-1.5 -ml-1 flex size-7 items-center justify-center rounded-md text-muted hover:bg-sunken hover:text-ink"
        >
          <ArrowUpRight size={15} aria-hidden />
        </Link>
        {lacksAction && (
          <>
            <span className="font-medium">action</span>
            <div data-control>
              <Select label="Action" value="" onChange={chooseAction}>
                <option value="" disabled>
                  {own.actions.length > 0 ? 'Choose…' : 'It has no actions'}
                </option>
                {own.actions.map(({ name }) => (
                  <option key={name} value={name}>
                    {name}
                  </option>
                ))}
              </Select>
            </div>
          </>
        )}
      </Editable>
    </div>
  );
}
