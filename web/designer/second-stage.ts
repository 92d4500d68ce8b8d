// What the designer can be drawn without. The script languages are more than half of it.
export { parseScript } from '#shared/script/languages.ts';
export { RunPanel } from '../runs/panel/RunPanel.tsx';
export { CanvasPrompts } from './canvas/CanvasPrompts.tsx';
export { CardToolbar } from './canvas/nodes/CardToolbar.tsx';
export { Inspector } from './inspector/Inspector.tsx';
