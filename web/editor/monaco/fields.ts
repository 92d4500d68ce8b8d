// Monaco has one provider for each language, while each field sees other names. This joins the two.
import type { editor } from 'monaco-editor/editor';
import type { SurfaceProps } from '../surface.ts';

const fields = new WeakMap<editor.ITextModel, () => SurfaceProps>();

export function registerField(model: editor.ITextModel, current: () => SurfaceProps): void {
  fields.set(model, current);
}

export function fieldOf(model: editor.ITextModel): SurfaceProps | undefined {
  return fields.get(model)?.();
}
