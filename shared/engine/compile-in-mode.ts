import type { Flow } from '../flow/flow.ts';
import { pinsOf } from '../flow/pins.ts';
import { type CompileOptions, compileFlow, type Program } from './compile.ts';
import { partToRun, type RunMode } from './mode.ts';
import { endingAt } from './until.ts';

export function compileInMode(flow: Flow, mode: RunMode, options: CompileOptions): Program {
  const { usePins, until } = mode;
  return compileFlow(partToRun(flow, mode), {
    ...options,
    pins: usePins ? pinsOf(flow) : undefined,
    assembly: until && endingAt(flow, until),
  });
}
