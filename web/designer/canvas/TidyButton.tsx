import { WandSparkles } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../../ui/Button.tsx';
import { useDesigner } from '../state/designer-store.ts';
import { tidyAndFit } from './actions.ts';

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
