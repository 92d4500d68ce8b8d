import '../jitless.ts';
import { createBirpc } from 'birpc';
import type { WorkerCalls } from './protocol.ts';
import { Workshop } from './workshop.ts';

const workshop = new Workshop();

createBirpc<object, WorkerCalls>(
  { forecast: (order) => workshop.forecast(order), outputsOf: (order, key) => workshop.outputsOf(order, key) },
  {
    post: (message) => self.postMessage(message),
    on: (take) => self.addEventListener('message', ({ data }) => take(data)),
  },
);
