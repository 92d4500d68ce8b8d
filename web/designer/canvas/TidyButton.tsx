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
      title="Tidy: lay out every card automatically"
      className="max-[90rem]:px-2"
      disabled={readOnly}
      onClick={tidyAndFit}
    >
      <span className="max-[90rem]:sr-only">Tidy</span>
    </Button>
  );
}
