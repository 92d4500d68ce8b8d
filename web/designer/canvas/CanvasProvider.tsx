// Holds the canvas's state for as long as the designer is open, and keeps it in step with the flow and the run.

import { type ReactElement, type ReactNode, useEffect } from 'react';
import { ReactFlowProvider } from 'reactflow';
import { useRun } from '../../runs/run-store.ts';
import { useDesigner } from '../state/designer-store.ts';
import { useSecondStage } from '../use-second-stage.ts';
import { reveal } from './actions.ts';
import { useCanvas } from './canvas-store.ts';
import { useQuestion } from './picking/question.ts';

export function CanvasProvider({ children }: { readonly children: ReactNode }): ReactElement {
  const later = useSecondStage();
  useEffect(followDesigner, []);
  return (
    <ReactFlowProvider>
      {children}
      {later && <later.CanvasPrompts />}
    </ReactFlowProvider>
  );
}

function followDesigner(): () => void {
  useCanvas.setState({ ranFlow: useRun.getState().ranFlow });
  const stopRun = useRun.subscribe(({ ranFlow }, before) => {
    if (ranFlow !== before.ranFlow) useCanvas.setState({ ranFlow });
  });
  const stopDesigner = useDesigner.subscribe(({ selection, spotlight }, before) => {
    if (selection !== before.selection) useCanvas.setState({ wire: null, writing: null });
    if (spotlight && spotlight !== before.spotlight) reveal(spotlight.key);
  });
  return () => {
    stopRun();
    stopDesigner();
    useCanvas.setState(useCanvas.getInitialState());
    useQuestion.setState({ question: null });
  };
}
