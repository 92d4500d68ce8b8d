// The data that the tests of inference share.
import { shapeOfSample } from '../../../types/sampled-shape.ts';
import { UNKNOWN } from '../../../types/shape.ts';
import { shapeOfValue } from '../../../types/shape-of-value.ts';
import { preview } from '../../../values/preview.ts';

export const DATA = {
  rows: [
    { sku: 'a', price: 2.5, tags: ['x'] },
    { sku: 'b', price: 4, tags: [] },
  ],
  shop: { name: 'Corner', 'unit size': 1, address: { city: 'Lyon' } },
  rates: { eur: 1, usd: 2 },
  reply: { items: [{ id: 1 }], count: 1 },
  unknown: [{ id: 1 }],
};

export const SHAPES = {
  rows: shapeOfValue(DATA.rows),
  shop: shapeOfValue(DATA.shop, 'declared'),
  rates: shapeOfValue(DATA.rates),
  reply: shapeOfSample(preview(DATA.reply)),
  unknown: UNKNOWN,
};
