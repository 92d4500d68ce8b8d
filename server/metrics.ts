// The figures of one process, for Prometheus. docs/operations.md lists them.
import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import type { EndStatus } from '#shared/engine/events.ts';

const RUN_SECONDS = [0.005, 0.025, 0.1, 0.5, 2.5, 10, 60, 300, 3600];

export class Metrics {
  private readonly registry = new Registry();
  private readonly runs = new Histogram({
    name: 'flowdeck_run_seconds',
    help: 'Runs that ended here, by the time since they were accepted.',
    labelNames: ['status'],
    buckets: RUN_SECONDS,
    registers: [this.registry],
  });
  private readonly requests = new Counter({
    name: 'flowdeck_requests_total',
    help: 'Requests that were answered.',
    labelNames: ['route', 'status'],
    registers: [this.registry],
  });
  private readonly crashes = new Counter({
    name: 'flowdeck_runner_crashes_total',
    help: 'Runner processes that died or got stuck.',
    registers: [this.registry],
  });
  private hasDefaults = false;

  get contentType(): string {
    return this.registry.contentType;
  }

  runEnded(status: EndStatus, ms: number): void {
    this.runs.observe({ status }, ms / 1000);
  }

  /** @param route Its pattern, since callers can make up any number of paths. */
  answered(route: string, status: number): void {
    this.requests.inc({ route, status });
  }

  runnerCrashed(): void {
    this.crashes.inc();
  }

  watch(name: string, help: string, read: () => number): void {
    const gauge: Gauge = new Gauge({ name, help, registers: [this.registry], collect: () => gauge.set(read()) });
  }

  text(): Promise<string> {
    // Node's own figures take some watching, which a process that is never asked is spared.
    if (!this.hasDefaults) collectDefaultMetrics({ register: this.registry });
    this.hasDefaults = true;
    return this.registry.metrics();
  }
}
