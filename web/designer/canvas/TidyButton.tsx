import { WandSparkles } from 'lucide-react';
import type { ReactElement } from 'react';
import { tidy } from '#shared/flow/edits/tidy.ts';
import { Button } from '../../ui/Button.tsx';
import { edit, useDesigner } from '../state/designer-store.ts';
import { useCanvas } from './canvas-store.ts';

export function TidyButton(): ReactElement {
  const readOnly = useDesigner((state) => state.readOnly);
  return (
    <Button
      variant="quiet"
      icon={WandSparkles}
      title="Lay out every card automatically"
      disabled={readOnly}
      onClick={tidyAndFit}
    >
      Tidy
    </Button>
  );
}

function tidyAndFit(): void {
  if (edit(tidy)) useCanvas.setState({ wanted: { keys: 'all' } });
}
