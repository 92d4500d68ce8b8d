// What the designer can be drawn without. The script languages are more than half of it.
export { parseScript } from '#shared/script/languages.ts';
export { RunPanel } from '../runs/panel/RunPanel.tsx';
export { CredentialsPrompt } from './curl/CredentialsDialog.tsx';
export { Inspector } from './inspector/Inspector.tsx';
