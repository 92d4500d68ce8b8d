// The sample shop's data: generated, and the same every time.
import { randomFrom } from '#shared/engine/random.ts';
import type { ValueObject } from '#shared/values/value.ts';

type Choices<T> = readonly [T, ...T[]];
type Product = { id: number; name: string; category: string; price: number; stock: number };

const ORDER_COUNT = 1000;
const ORDERS_A_DAY = 3;

const PRODUCTS: Choices<Product> = [
  { id: 1, name: 'Desk lamp', category: 'Lighting', price: 19.99, stock: 42 },
  { id: 2, name: 'Floor lamp', category: 'Lighting', price: 89, stock: 3 },
  { id: 3, name: 'Notebook', category: 'Paper', price: 4.5, stock: 310 },
  { id: 4, name: 'Sketch pad', category: 'Paper', price: 8.2, stock: 0 },
  { id: 5, name: 'Fountain pen', category: 'Writing', price: 32.9, stock: 17 },
  { id: 6, name: 'Pencil set', category: 'Writing', price: 6.75, stock: 128 },
  { id: 7, name: 'Ink bottle', category: 'Writing', price: 12.5, stock: 8 },
  { id: 8, name: 'Office chair', category: 'Furniture', price: 240, stock: 5 },
  { id: 9, name: 'Monitor stand', category: 'Furniture', price: 44.95, stock: 26 },
];

const ADDRESSES: Choices<ValueObject> = [
  { city: 'Paris', country: 'FR' },
  { city: 'Lyon', country: 'FR' },
  { city: 'Berlin', country: 'DE' },
  { city: 'Köln', country: 'DE' },
  { city: 'Osaka', country: 'JP' },
  { city: 'São Paulo', country: 'BR' },
  { city: 'Chicago', country: 'US' },
  { city: 'Denver', country: 'US' },
  { city: 'Toronto', country: 'CA' },
  { city: 'Nairobi', country: 'KE' },
  { city: 'Pune', country: 'IN' },
];

const STATUSES: Choices<string> = ['paid', 'paid', 'paid', 'paid', 'paid', 'paid', 'paid', 'open', 'open', 'refunded'];
const QUANTITIES: Choices<number> = [1, 1, 1, 2, 2, 3, 4, 6];

export function sampleCollections(): ReadonlyMap<string, readonly ValueObject[]> {
  return new Map<string, readonly ValueObject[]>([
    ['orders', Array.from({ length: ORDER_COUNT }, (_, index) => order(index))],
    ['products', PRODUCTS],
  ]);
}

function order(index: number): ValueObject {
  const pick = <T>(choices: Choices<T>, what: string): T =>
    choices[Math.floor(randomFrom(`${what} ${index}`) * choices.length)] ?? choices[0];
  const product = pick(PRODUCTS, 'product');
  return {
    id: 1001 + index,
    date: new Date(Date.UTC(2025, 0, 1 + Math.floor(index / ORDERS_A_DAY))).toISOString().slice(0, 10),
    status: pick(STATUSES, 'status'),
    productId: product.id,
    product: product.name,
    price: product.price,
    quantity: pick(QUANTITIES, 'quantity'),
    address: pick(ADDRESSES, 'address'),
  };
}
