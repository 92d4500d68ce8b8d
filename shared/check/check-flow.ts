// Finds what is wrong with a flow before it runs. The engine compiles only flows that have no error.
import type { Flow } from '../flow/flow.ts';
import { parseScript } from '../script/languages.ts';
import type { Analysis } from './analysis.ts';
import type { Problem } from './problem.ts';
import { type CheckOptions, surveyFlow } from './survey.ts';

export function checkFlow(flow: Flow, options?: CheckOptions): readonly Problem[] {
  return analyseFlow(flow, options).problems;
}

export function analyseFlow(flow: Flow, options: CheckOptions = {}): Analysis {
  return surveyFlow(flow, parseScript, options);
}
