// The entry point of a runner process. Its settings are its one argument.

import { setMaxListeners } from 'node:events';
import { createBirpc } from 'birpc';
import { refusalOf } from '../refusal.ts';
import type { Settings } from '../settings.ts';
import { STOP_SIGNALS } from '../signals.ts';
import { Admission } from './admission.ts';
import { channelOver } from './channel.ts';
import { Connections } from './connections.ts';
import { tryWalk } from './console.ts';
import { Executor } from './executor.ts';
import { Pager } from './pager.ts';
import { Programs } from './programs.ts';
import type { ParentCalls, RunnerCalls, Verdict } from './protocol.ts';
import { Tester } from './tester.ts';
import { createWorld } from './world.ts';

async function verdictOn<T>(work: () => T | Promise<T>): Promise<Verdict<T>> {
  try {
    return { accepted: await work() };
  } catch (error) {
    const refused = refusalOf(error);
    if (!refused) throw error;
    return { refused };
  }
}

const calls: RunnerCalls = {
  admit: (id, submission) =>
    verdictOn(async () => {
      const { admitted, job } = await admission.admit(submission);
      executor.hold(id, job);
      return admitted;
    }),
  admitCall: (id, call) =>
    verdictOn(async () => {
      const { admitted, job } = await admission.admitCall(call);
      if (job && call.startsAtOnce) return { whole: executor.headStart(id, job), ...admitted };
      if (job) executor.hold(id, job);
      return admitted;
    }),
  readCall: (body, headers) => verdictOn(() => admission.readCall(body, headers)),
  execute: (attempt) => executor.execute(attempt),
  stop: (id) => executor.stop(id),
  handOver: () => executor.handOver(),
  view: (viewed, query) => verdictOn(() => pager.view(viewed, query)),
  readInput: (id) => verdictOn(() => admission.readInput(id)),
  snapshot: (id, steps) => verdictOn(() => pager.snapshot(id, steps)),
  recordTest: (id, name) => verdictOn(() => tester.record(id, name)),
  runTests: (subject) => verdictOn(() => tester.run(subject)),
  readUpload: (file) => verdictOn(() => admission.readUpload(file)),
  trial: (request) => own.trial(request),
  fitValues: (parameters, values) => verdictOn(() => own.fitValues(parameters, values)),
  tryWalk: (request) => tryWalk(request, parent, settings.limits),
  ping: () => undefined,
};

const parent: ParentCalls = createBirpc<ParentCalls, RunnerCalls>(calls, { ...channelOver(process), timeout: -1 });
const settings: Settings = JSON.parse(process.argv[2] ?? '');
const under = (isExposed: boolean): Connections =>
  new Connections(createWorld({ ...settings, isExposed }, parent), parent, settings.limits);
const own = under(settings.isExposed);
const guarded = settings.isExposed ? own : under(true);
/** The stricter address policy holds: that of this process, or that of the server which accepted the run. */
const connections = (isExposed: boolean): Connections => (isExposed ? guarded : own);
const programs = new Programs(settings.limits);
const admission = new Admission(parent, programs, settings.limits);
const executor = new Executor(programs, { parent, settings, connections });
const pager = new Pager(parent, programs, settings.limits);
const tester = new Tester(parent, settings.limits);

// Each request of a concurrent loop listens to its run's signal.
setMaxListeners(0);
process.on('disconnect', () => process.exit());
// A terminal or a service manager signals every process. The parent decides, or it would take this exit for a crash.
for (const signal of STOP_SIGNALS) process.on(signal, () => undefined);
