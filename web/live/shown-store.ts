import { create } from 'zustand';
import { NOTHING_SHOWN, type Shown } from './shown.ts';

export const useShown = create<Shown>(() => NOTHING_SHOWN);
