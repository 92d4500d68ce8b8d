import { after } from '../../runtime/step.ts';
import { LANGUAGES } from '../../script/languages.ts';
import { ANY } from '../../types/field-type.ts';
import { type Editable, force, isPlainObject } from '../../values/patch.ts';
import { mapValues } from '../../values/value.ts';
import { defineCard, type Outputs } from '../definition.ts';
import { choiceField, scriptField } from '../fields.ts';

const asOutputs = (output: Editable): Outputs<'output'> => ({ output });

export const run = defineCard({
  brick: 'script.run',
  title: 'Run script',
  help: "Runs a Groovy script and gives its last value. The flow's data is under $, and each added field is a variable.",
  defaultId: 'script',
  keywords: 'groovy code function expression formula',
  inputs: {
    script: scriptField('The script. It changes only its own copy of the data.'),
    language: choiceField("The script's language.", LANGUAGES, 'groovy'),
  },
  added: { help: 'A variable of the script.', namedBy: 'variable' },
  outputs: { output: { type: ANY, help: "The script's value." } },
  example: { inputs: { script: 'prices.findAll { it > 5 }.sum()', prices: [4, 9.5, 12] }, gives: 21.5 },
  infer: ({ script }, { added }) => ({ output: script(added) }),
  run: ({ script }, { added }) => after(script(isPlainObject(added) ? added : mapValues(added, force)), asOutputs),
});
