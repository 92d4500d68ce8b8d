import { parseXml } from '../../formats/xml.ts';
import { single } from '../../types/field-type.ts';
import { defineCard } from '../definition.ts';
import { textField } from '../fields.ts';
import { readText } from './reading.ts';

export const parseXmlCard = defineCard({
  brick: 'xml.parse',
  title: 'Parse XML',
  help: 'Reads XML from a text. An attribute is @name, text beside attributes is #text, and a repeated element is a list.',
  defaultId: 'document',
  keywords: 'read decode soap rss',
  inputs: { text: textField('The XML. External entities are never loaded.') },
  outputs: {
    output: { type: single('object'), help: 'The root element, under its name. Every value in it is a text.' },
  },
  example: {
    inputs: { text: '<order id="07"><sku>A</sku><sku>B</sku></order>' },
    gives: { order: { '@id': '07', sku: ['A', 'B'] } },
  },
  run: ({ text }, { budget }) => ({ output: readText(text, (xml) => parseXml(xml, budget.limits)) }),
});
