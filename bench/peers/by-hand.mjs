// The floor: a server that does the two jobs with no engine, and stores nothing.
import { createServer } from 'node:http';
import { delaysByDistance } from '../flights-by-hand.mjs';

/** @type {(text: string) => unknown} */
const bill = (text) => {
  const { id, name, price, quantity } = JSON.parse(text);
  return { orderId: id, customer: name, currency: 'EUR', total: price * quantity };
};

createServer((request, response) => {
  /** @type {Buffer[]} */
  const chunks = [];
  request.on('data', (chunk) => chunks.push(chunk));
  request.on('end', () => {
    const job = request.url === '/hooks/order' ? bill : delaysByDistance;
    response.setHeader('content-type', 'application/json').end(JSON.stringify(job(Buffer.concat(chunks).toString())));
  });
}).listen(Number(process.argv[2]), '127.0.0.1');
