// A connector type for tests: one action with parameters that depend on each other, and one with dynamic fields.
import { expect } from '@playwright/test';
import type { Server } from '../../server/program.fixture.ts';

const ORDER_PARAMETERS = [
  { name: 'country', label: 'Country', controlType: 'select', pickList: ['France', 'Kenya'] },
  {
    name: 'city',
    label: 'City',
    controlType: 'select',
    pickList: "[France: ['Paris', 'Lyon'], Kenya: ['Nairobi']][$parameters.country] ?: []",
    pickListDependency: 'country',
  },
  { name: 'express', label: 'Express delivery', dataType: 'bool', controlType: 'checkbox' },
  { name: 'phone', label: 'Phone', description: 'For the courier.', visible: '$parameters.express' },
  { name: 'pin', label: 'Door code', controlType: 'password', optional: true },
  {
    name: 'lines',
    label: 'Lines',
    dataType: 'array',
    optional: true,
    properties: [
      { name: 'part', label: 'Part' },
      { name: 'count', label: 'Count', dataType: 'number' },
    ],
  },
];

const TICKET = {
  attributes: [
    { name: 'Ticket', attributes: [{ name: 'subject', type: 'string', required: true }] },
    { name: 'Custom', attributes: [{ metadata: 'ticketFields' }] },
  ],
};

export const HELPDESK = {
  name: 'Helpdesk',
  parameters: [{ name: 'baseUrl' }],
  script: '[baseUrl: inputs.baseUrl]',
  actions: [
    {
      name: 'orderParts',
      description: 'Sends spare parts to a customer.',
      inputParameters: ORDER_PARAMETERS,
      script: 'inputs',
    },
    { name: 'ticketFields', kind: 'metadata', script: "context.http { path '/fields' }.data*.name" },
    {
      name: 'createTicket',
      description: 'Opens a support case.',
      input: TICKET,
      output: TICKET,
      cards: [
        { id: 'post', brick: 'http.request', inputs: { url: '/tickets', method: 'POST', body: '{{input}}' } },
        {
          id: 'end',
          brick: 'control.return',
          inputs: { Ticket: '{{post.data.Ticket}}', Custom: '{{post.data.Custom}}' },
        },
      ],
    },
  ],
};

export async function addHelpdesk(server: Server, baseUrl: string, ...names: string[]): Promise<void> {
  const replies = [await server.api('POST', '/connector-types', HELPDESK)];
  for (const name of names) {
    replies.push(await server.api('POST', '/connectors', { name, type: HELPDESK.name, parameters: { baseUrl } }));
  }
  expect(replies.filter(({ status }) => status !== 201)).toEqual([]);
}
