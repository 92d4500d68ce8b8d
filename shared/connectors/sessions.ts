// Gets the session of a connector. Those who need one at the same moment share one sign-in: within a process by
// sharing a promise, and between processes by a lease in the store.
import { RunError } from '../runtime/errors.ts';
import type { Recorder } from './masked-host.ts';
import { type ConnectorState, type Session, type SignedIn, type SignInWorld, signIn } from './sign-in.ts';

/** Whoever holds the lease on a generation makes the next, and names it. */
export interface Lease {
  readonly connector: string;
  readonly generation: string;
  readonly next: string;
}

export interface Vault {
  /** A text says why it cannot be read. */
  connector(name: string): Promise<ConnectorState | string>;
  /** Takes or renews the lease. False if another holds it, or the generation has passed. */
  claim(lease: Lease, milliseconds: number): Promise<boolean>;
  /** Ends the lease. Resolves when what is to be kept is durable, or has been dropped because the values changed. */
  release(lease: Lease, kept?: SignedIn): Promise<void>;
}

export type Connection = Session & { readonly generation: string };

/** Long enough to outlast a busy process. It is also how long a crash holds up the next sign-in. */
const LEASE_MS = 10_000;
const RENEW_MS = 2000;
const POLL_MS = 30;

export class Sessions {
  private readonly underWay = new Map<string, Promise<Connection>>();

  constructor(
    private readonly vault: Vault,
    private readonly setting: SignInWorld,
  ) {}

  /**
   * @param refused The generation of a session that the service no longer takes.
   * @throws RunError
   */
  async open(name: string, recorder: Recorder, refused?: string): Promise<Connection> {
    for (;;) {
      const opening =
        this.underWay.get(name) ??
        this.reuseOrSignIn(name, recorder, refused).finally(() => this.underWay.delete(name));
      this.underWay.set(name, opening);
      const connection = await opening;
      if (connection.generation !== refused) return connection;
    }
  }

  /** @param instanceJson In the place of the stored one, which stays if the sign-in fails. */
  async signInAfresh(name: string, recorder: Recorder, instanceJson?: string): Promise<Connection> {
    for (;;) {
      const state = await this.read(name);
      const connection = await this.signInIfFree(
        name,
        { ...state, instanceJson: instanceJson ?? state.instanceJson },
        recorder,
      );
      if (connection) return connection;
    }
  }

  private async reuseOrSignIn(name: string, recorder: Recorder, refused: string | undefined): Promise<Connection> {
    let first: string | undefined;
    for (;;) {
      const state = await this.read(name);
      const { session, generation, type } = state;
      first ??= generation;
      // One that was made while this waited serves it, also where sessions are not cached.
      const isFresh = session?.script === type.script && (generation !== first || Date.now() < session.expiresAt);
      if (isFresh && generation !== refused) return { ...session, generation };
      const connection = await this.signInIfFree(name, state, recorder);
      if (connection) return connection;
    }
  }

  private async read(name: string): Promise<ConnectorState> {
    const state = await this.vault.connector(name);
    if (typeof state === 'string') throw new RunError(state);
    return state;
  }

  /** `undefined`, after a short wait, if another is signing in. */
  private async signInIfFree(
    connector: string,
    state: ConnectorState,
    recorder: Recorder,
  ): Promise<Connection | undefined> {
    const { vault } = this;
    const lease = { connector, generation: state.generation, next: crypto.randomUUID() };
    if (!(await vault.claim(lease, LEASE_MS)))
      return new Promise((resolve) => setTimeout(() => resolve(undefined), POLL_MS));
    // A renewal that fails leaves a lease that runs out, and `release` reports what is wrong with the store.
    const renewal = setInterval(() => vault.claim(lease, LEASE_MS).catch(() => false), RENEW_MS);
    let kept: SignedIn | undefined;
    try {
      kept = await signIn(state, { ...this.setting, world: { ...this.setting.world, seed: lease.next } }, recorder);
      return { ...kept.session, generation: lease.next };
    } catch (error) {
      throw error instanceof RunError
        ? new RunError(`The connector "${connector}" could not sign in. ${error.message}`)
        : error;
    } finally {
      clearInterval(renewal);
      await vault.release(lease, kept);
    }
  }
}
