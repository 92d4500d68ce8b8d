import type { languages } from 'monaco-editor/editor';
import type { Overload } from '#shared/script/editor/assistant.ts';
import { fieldOf } from './fields.ts';

export const signatureProvider: languages.SignatureHelpProvider = {
  signatureHelpTriggerCharacters: ['(', ','],
  provideSignatureHelp(
    model,
    position,
    _token,
    { activeSignatureHelp: shown },
  ): languages.SignatureHelpResult | undefined {
    const call = fieldOf(model)?.assistant?.().callAt(model.getValue(), model.getOffsetAt(position));
    if (!call) return undefined;
    const signatures = call.overloads.map(toSignature);
    // The overload that the user has paged to stays, for as long as it has room for the argument.
    const chosen = call.overloads.findIndex(
      ({ label, parameters }) =>
        label === shown?.signatures[shown.activeSignature]?.label && parameters.length > call.parameter,
    );
    const activeSignature = chosen < 0 ? call.overload : chosen;
    return { value: { signatures, activeSignature, activeParameter: call.parameter }, dispose: () => undefined };
  },
};

function toSignature({ label, parameters, help }: Overload): languages.SignatureInformation {
  return { label, documentation: help, parameters: parameters.map(({ start, end }) => ({ label: [start, end] })) };
}
