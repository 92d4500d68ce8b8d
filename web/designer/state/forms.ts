// Fetches the forms into the designer's store. Any flow gets them, so that its first walk is completed as it is typed.
import { formsOf } from '#shared/records/form.ts';
import { sameContent } from '#shared/values/compare.ts';
import { listForms } from '../../api/records.ts';
import { setDependencies, useDesigner } from './designer-store.ts';

/** Never fails: what is known stays in use, and the server checks the flow again before it runs. */
export async function fetchForms(): Promise<void> {
  const summaries = await listForms().catch(() => undefined);
  if (!summaries) return;
  const fetched = summaries.map(({ form }) => form);
  const { forms } = useDesigner.getState();
  if (!forms || !sameContent([...forms.values()], fetched)) setDependencies({ forms: formsOf(fetched) });
}
