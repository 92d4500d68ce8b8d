// A runner's connectors: the actions of its runs, and the tests and checks that the designer asks for.
import { fitForm, quietStage } from '#shared/connectors/form.ts';
import type { Parameter } from '#shared/connectors/model.ts';
import { Performer } from '#shared/connectors/performer.ts';
import { Sessions, type Vault } from '#shared/connectors/sessions.ts';
import { runTrial, type Trial, type TrialRequest } from '#shared/connectors/trial.ts';
import type { Host } from '#shared/engine/host.ts';
import { type Journal, journaledHost } from '#shared/engine/journal.ts';
import type { Limits } from '#shared/runtime/limits.ts';
import type { ValueObject } from '#shared/values/value.ts';

export class Connections {
  private readonly sessions: Sessions;

  constructor(
    private readonly world: Host,
    vault: Vault,
    private readonly limits: Limits,
  ) {
    this.sessions = new Sessions(vault, { world, limits });
  }

  hostOfRun(own: Pick<Host, 'seed' | 'records'>, journal: Journal): Host {
    const world = { ...this.world, ...own };
    const performer = new Performer(world, this.sessions, journal);
    return journaledHost({ ...world, action: (...asked) => performer.perform(...asked) }, journal);
  }

  trial(request: TrialRequest): Promise<Trial> {
    return runTrial(request, { ...this.world, seed: crypto.randomUUID() }, this.sessions, this.limits);
  }

  /** @throws RunError */
  fitValues(parameters: readonly Parameter[], values: ValueObject): Promise<ValueObject> {
    return fitForm(parameters, values, quietStage(this.world.pause));
  }
}
