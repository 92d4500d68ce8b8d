// The nodes that are no cards: the flow's input and result, and the values of a loop.

import { Flag, type LucideIcon, Play, Repeat, ShieldAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import type { NodeProps } from 'reactflow';
import { describeTrigger } from '../../../triggers/publication.ts';
import { IconTile } from '../../../ui/CardIcon.tsx';
import { useDesigner } from '../../state/designer-store.ts';
import { useSample } from '../samples.ts';
import { sampledBy, type TerminalData, type TerminalNode } from '../scene/scene.ts';
import { useIsSelected } from '../selection.ts';
import { NodeTitle } from './NodeTitle.tsx';
import { Rows } from './Rows.tsx';

const ROLES: Record<TerminalData['role'], { icon: LucideIcon; kind: string }> = {
  input: { icon: Play, kind: 'Flow input' },
  result: { icon: Flag, kind: 'Flow result' },
  each: { icon: Repeat, kind: 'Loop values' },
  caught: { icon: ShieldAlert, kind: 'What failed' },
};

export function TerminalView({ id: key, data, isConnectable }: NodeProps<TerminalNode>): ReactElement {
  const { icon, kind } = ROLES[data.role];
  const trigger = useDesigner(({ sheet }) => (data.role === 'input' ? describeTrigger(sheet) : ''));
  const sample = useSample(sampledBy(data));
  return (
    <div className="node" aria-current={useIsSelected(key)}>
      <NodeTitle icon={<IconTile icon={icon} size={24} />} name={data.role} kind={trigger || kind} />
      <Rows rows={data.rows} owner={{ key, name: data.name, isConnectable }} inputs={sample} outputs={sample} />
    </div>
  );
}
