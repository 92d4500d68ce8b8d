// Every table of methods. A call tries those of its receiver's class first, and then those of its ancestors.
import { Library } from '../operations/dispatch.ts';
import { NUMBER_TABLES } from './numbers.ts';

export const LIBRARY = new Library([...NUMBER_TABLES]);
