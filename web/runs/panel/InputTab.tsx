// The input of the next test run: a form made from the schema, JSON, or a file.

import { useMutation } from '@tanstack/react-query';
import { Braces, FileText, ListTree, Upload, X } from 'lucide-react';
import { type ReactElement, useDeferredValue, useMemo, useState } from 'react';
import type { InputFile } from '#shared/api/inputs.ts';
import { blankInput } from '#shared/types/blank-input.ts';
import type { HeaderSchema } from '#shared/types/header-schema.ts';
import { stringifyJson } from '#shared/values/json.ts';
import { JsonError } from '#shared/values/json-error.ts';
import { describe } from '#shared/values/text.ts';
import { isObject } from '#shared/values/value.ts';
import { useMay } from '../../accounts/identity.ts';
import { Only } from '../../accounts/Only.tsx';
import { uploadInput } from '../../api/flows.ts';
import { useDesigner } from '../../designer/state/designer-store.ts';
import { JsonEditor } from '../../editor/JsonEditor.tsx';
import { markOfJsonError } from '../../editor/json-marks.ts';
import { EncodingSelect } from '../../files/EncodingSelect.tsx';
import { Banner } from '../../ui/Banner.tsx';
import { Button } from '../../ui/Button.tsx';
import { FileButton } from '../../ui/FileButton.tsx';
import { Loading, Notice } from '../../ui/Notice.tsx';
import { Segmented } from '../../ui/Segmented.tsx';
import { valueLabel } from '../../ui/value-label.ts';
import { InputForm } from '../input/InputForm.tsx';
import { useRun } from '../run-store.ts';
import { readTypedInput } from '../typed-input.ts';
import { ValueViewer } from '../values/ValueViewer.tsx';

const FILE_TYPES = '.json,.jsonl,.ndjson,.csv,.tsv,.txt';

function type(text: string): void {
  useRun.setState({ testInput: { kind: 'text', text } });
}

export function InputTab(): ReactElement {
  const input = useRun(({ testInput }) => testInput);
  const schema = useDesigner(({ flow }) => flow.input);
  const upload = useMutation({
    mutationFn: uploadInput,
    onSuccess: (file) => useRun.setState({ testInput: { kind: 'file', file } }),
  });
  const isBlank = input.kind === 'text' && input.text.trim() === '';
  const [view, setView] = useState<'Form' | 'JSON'>('Form');
  const formSchema = view === 'Form' ? schema : undefined;

  return (
    <>
      <div className="flex h-10 shrink-0 items-center gap-2 border-b border-line px-4">
        {schema && input.kind === 'text' && (
          <Segmented label="How the input is given" choices={['Form', 'JSON']} value={view} onChange={setView} />
        )}
        <p className="mr-auto flex min-w-0 items-center gap-2 text-muted">
          {input.kind === 'file' ? (
            <FileName file={input.file} />
          ) : (
            !schema && 'Type JSON, or use a JSON, JSON Lines or CSV file.'
          )}
        </p>
        <Only to="editor">
          {isBlank && schema && !formSchema && (
            <Button small icon={ListTree} onClick={() => type(stringifyJson(blankInput(schema), 2))}>
              Start from the schema
            </Button>
          )}
          {upload.variables && (input.kind === 'file' || upload.error) && (
            <EncodingSelect upload={upload.variables} onChange={upload.mutate} />
          )}
          {input.kind === 'file' && (
            <Button small icon={X} onClick={() => type('')}>
              Remove file
            </Button>
          )}
          <FileButton
            small
            icon={Upload}
            accept={FILE_TYPES}
            disabled={upload.isPending}
            onFile={(file) => upload.mutate({ file })}
          >
            Choose a file
          </FileButton>
        </Only>
      </div>
      {upload.error && (
        <Banner
          tone="bad"
          actions={
            <Button small onClick={upload.reset}>
              Dismiss
            </Button>
          }
        >
          <strong className="font-semibold">The file was not read.</strong> {upload.error.message}
        </Banner>
      )}
      {upload.isPending && <Loading what={upload.variables.file.name} />}
      {!upload.isPending && input.kind === 'file' && <FileContent file={input.file} />}
      {!upload.isPending &&
        input.kind === 'text' &&
        (formSchema ? (
          <FormInput text={input.text} schema={formSchema} onJson={() => setView('JSON')} />
        ) : (
          <TypedInput text={input.text} />
        ))}
    </>
  );
}

function FileName({ file: { fileName, preview } }: { readonly file: InputFile }): ReactElement {
  return (
    <>
      <FileText size={14} className="shrink-0" aria-hidden />
      <span className="truncate font-medium text-ink">{fileName}</span>
      <span className="shrink-0">{valueLabel(preview)}</span>
    </>
  );
}

function FileContent({ file: { id, preview, notes } }: { readonly file: InputFile }): ReactElement {
  return (
    <>
      {notes.length > 0 && <Banner tone="warn">{notes.join(' ')}</Banner>}
      <div className="flex min-h-0 flex-1">
        <ValueViewer key={id} title="input" source={{ inputId: id, preview }} />
      </div>
    </>
  );
}

interface FormInputProps {
  readonly text: string;
  readonly schema: HeaderSchema;
  readonly onJson: () => void;
}

function FormInput({ text, schema, onJson }: FormInputProps): ReactElement {
  const value = useMemo(() => readTypedInput(text) ?? {}, [text]);
  const isEditor = useMay('editor');
  if (value instanceof JsonError || !isObject(value)) {
    return (
      <Notice
        icon={Braces}
        title="The form cannot show this input"
        action={<Button onClick={onJson}>Edit the JSON</Button>}
      >
        {value instanceof JsonError
          ? `${value.message}.`
          : `The schema asks for an object, but it is ${describe(value)}.`}
      </Notice>
    );
  }
  return (
    <form
      aria-label="Test input"
      className="min-h-0 flex-1 overflow-y-auto px-4 py-2"
      onSubmit={(event) => event.preventDefault()}
    >
      <fieldset role="presentation" disabled={!isEditor} className="max-w-2xl min-w-0">
        <InputForm
          attributes={schema.attributes}
          path={[]}
          isExtensible={schema.extensible === true}
          value={value}
          onChange={(changed) => type(stringifyJson(changed, 2))}
        />
      </fieldset>
    </form>
  );
}

function TypedInput({ text }: { readonly text: string }): ReactElement {
  const isEditor = useMay('editor');
  const settled = useDeferredValue(text);
  const error = useMemo(() => {
    const read = readTypedInput(settled);
    return read instanceof JsonError ? markOfJsonError(read) : undefined;
  }, [settled]);
  return (
    <>
      <div className="min-h-0 flex-1">
        <JsonEditor
          label="Test input"
          value={text}
          onChange={type}
          readOnly={!isEditor}
          error={error}
          placeholder='{ "country": "FR" }'
        />
      </div>
      {error && (
        <p role="alert" className="shrink-0 border-t border-line px-4 py-1 text-xs text-bad">
          {error.message}
        </p>
      )}
    </>
  );
}
