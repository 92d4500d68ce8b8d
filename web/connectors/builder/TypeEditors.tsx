// The two parts that every connector type has: its form, and its sign-in.
import { type ReactElement, useMemo } from 'react';
import { signInNames } from '#shared/connectors/script-names.ts';
import { ScriptPage } from '../../editor/ScriptEditor.tsx';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { Labelled } from '../../ui/Labelled.tsx';
import { Note } from '../../ui/Note.tsx';
import { ProseBox } from './ProseBox.tsx';
import { MainPane, PaneHeader, Preview } from './panes.tsx';
import { ParameterList } from './parameters/ParameterList.tsx';
import { TestPane } from './TestPane.tsx';
import type { TypeDraft } from './use-type-draft.ts';

export function TypeSettings({ draft }: { readonly draft: TypeDraft }): ReactElement {
  const { head, readOnly, changeHead } = draft;
  return (
    <>
      <MainPane>
        <PaneHeader title="Connector form">What each connector of this type asks for.</PaneHeader>
        <div className="min-h-0 flex-1 space-y-5 overflow-y-auto p-5">
          <Labelled label="Description of the type">
            <ProseBox
              label="Description of the type"
              readOnly={readOnly}
              value={head.description}
              onChange={(description) => changeHead({ description })}
            />
          </Labelled>
          <Labelled label="Parameters">
            <ParameterList
              parameters={head.parameters}
              readOnly={readOnly}
              onChange={(parameters) => changeHead({ parameters })}
            />
          </Labelled>
          <div className="space-y-1.5">
            <Checkbox
              className="font-medium"
              disabled={readOnly}
              checked={head.authorization === 'code'}
              onChange={(isOn) => changeHead({ authorization: isOn ? 'code' : undefined })}
            >
              Has a Connect button
            </Checkbox>
            <Note>
              For OAuth 2's authorization code. It reads the parameters authorizationUrl, clientId and scope, and hands
              the code to the sign-in script in instanceJson.
            </Note>
          </div>
        </div>
      </MainPane>
      <Preview parameters={head.parameters} />
    </>
  );
}

export function SignInEditor({ draft }: { readonly draft: TypeDraft }): ReactElement {
  const { head, readOnly, changeHead } = draft;
  const names = useMemo(() => signInNames(head.parameters), [head.parameters]);
  return (
    <>
      <MainPane>
        <PaneHeader title="Sign-in script">Turns a connector's values into an address and credentials.</PaneHeader>
        <ScriptPage
          label="Sign-in script"
          names={names}
          readOnly={readOnly}
          value={head.script}
          onChange={(script) => changeHead({ script })}
        />
      </MainPane>
      <TestPane draft={draft} />
    </>
  );
}
