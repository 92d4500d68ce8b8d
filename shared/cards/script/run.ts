import { readInput } from '../../flow/input.ts';
import { LANGUAGES } from '../../script/script.ts';
import { ANY } from '../../types/field-type.ts';
import { type Editable, force, isPlainObject } from '../../values/patch.ts';
import { toText } from '../../values/text.ts';
import { mapValues } from '../../values/value.ts';
import { type CardDefinition, defineCard, type Outputs } from '../definition.ts';
import { choiceField, scriptField } from '../fields.ts';

const JITTERBIT_SCRIPT = scriptField(
  'The script. Node paths read the field "source", and $globals last for the run.',
  'jitterbit',
);

const asOutputs = (output: Editable): Outputs<'output'> => ({ output });

export const run: CardDefinition = defineCard({
  brick: 'script.run',
  title: 'Run script',
  help: 'Runs a script in Groovy or the Jitterbit dialect, and gives its last value. Each added field is a variable.',
  defaultId: 'script',
  keywords: 'groovy jitterbit code function expression formula',
  inputs: {
    script: scriptField("The script. The flow's data is under $, and it changes only its own copy of that.", 'groovy'),
    language: choiceField("The script's language.", LANGUAGES, 'groovy'),
  },
  added: { help: 'A variable of the script.', namedBy: 'variable' },
  outputs: { output: { type: ANY, help: "The script's value." } },
  example: { inputs: { script: 'prices.findAll { it > 5 }.sum()', prices: [4, 9.5, 12] }, gives: 21.5 },
  handsOn: 'script',
  tailor({ inputs }) {
    const language = readInput(inputs.language ?? null);
    const isJitterbit = language.form === 'value' && toText(language.value).trim().toLowerCase() === 'jitterbit';
    return isJitterbit ? { ...run, inputs: { ...run.inputs, script: JITTERBIT_SCRIPT } } : run;
  },
  infer({ script, language }, { added, error }) {
    if (!language.value)
      error(
        'language',
        'The language must be written out as groovy or jitterbit, since the script is read before the run.',
      );
    return { output: script(added) };
  },
  run({ script }, { added, caller }) {
    const output = script(caller, isPlainObject(added) ? added : mapValues(added, force));
    return output instanceof Promise ? output.then(asOutputs) : asOutputs(output);
  },
});
