// The tables, as the last migration leaves them. JSON is stored as text, so that long whole numbers stay exact.

import type { CredentialKind } from '#shared/api/accounts.ts';
import type { VersionSummary } from '#shared/api/flows.ts';
import type { Role } from '#shared/api/roles.ts';
import type { RunStatus, StartedBy } from '#shared/api/runs.ts';

export interface Tables {
  schema_version: { version: number };
  /** One row. */
  changes: { count: number };
  flows: {
    name: string;
    draft: string;
    published: string | null;
    published_at: number | null;
    /** These two are of the published version's trigger. */
    hook_path: string | null;
    next_tick_at: number | null;
    /** Sealed. */
    webhook_secret: string | null;
    revision: number;
    /** A `TestInput`. */
    test_input: string | null;
    created_at: number;
    updated_at: number;
  };
  /** They follow their flow when it is renamed or deleted. */
  earlier_drafts: {
    flow_name: string;
    number: number;
    saved_at: number;
    reason: VersionSummary['reason'];
    cards: number;
    draft: string;
  };
  /** `heard` is a `Heard`. */
  listeners: { path: string; flow_name: string; until: number; refusal: string | null; heard: string | null };
  /** On PostgreSQL. `connection` is the id of the database's process for it, and `seen_at` is by the database's clock. */
  workers: { id: string; connection: number; seen_at: number };
  versions: {
    id: string;
    /** The flow, then the stored flows that it calls. */
    flows: string;
    /** The entries of their `ActionLinks`. */
    actions: string | null;
    /** A `RunMode`. */
    mode: string | null;
    kept_until: number;
  };
  inputs: {
    id: string;
    /** `request` is the body of a `POST /api/runs` as it came, with the input under `input`. `json` is the input itself. */
    form: InputForm;
    /** An `InputFile`, for an upload. */
    file: string | null;
    /** JSON, which is packed if it is large. */
    content: Uint8Array;
  };
  runs: {
    id: string;
    flow_name: string;
    version_id: string;
    input_id: string;
    status: RunStatus;
    started_by: StartedBy;
    /** What the flow knows by that name, as JSON. */
    trigger: string | null;
    timeout_seconds: number | null;
    /** 1 if an exposed server accepted it. Wherever it runs, it then keeps to that server's address policy. */
    is_exposed: number;
    attempt: number;
    /** While it is put away for a long wait. */
    wake_at: number | null;
    /** Grows when a runner dies while it holds the run, by how much that speaks against the run. */
    crashes: number;
    created_at: number;
    finished_at: number | null;
    error: string | null;
    output: string | null;
  };
  /** `event` has those that were written together, a line each, and `number` is that of the last. */
  run_events: { run_id: string; number: number; event: string };
  journal: { run_id: string; call: string; kind: string; written_at: number; entry: string };
  /** `key` is `pbcToken/token`. Ids go to and from the database as texts, so that long ones keep their digits. */
  forms: { key: string; revision: number; last_id: string; form: string };
  /** `data` is the record as a flow sees it, with its id. */
  records: { form: string; id: string; data: string };
  record_links: {
    form: string;
    record_id: string;
    field: string;
    position: number;
    target_form: string;
    target_id: string;
  };
  files: { id: string; used_at: number; content: Uint8Array };
  /** `head` is a `TypeHead`. */
  connector_types: { name: string; revision: number; head: string };
  connector_actions: {
    type_name: string;
    name: string;
    position: number;
    kind: string;
    summary: string;
    action: string;
  };
  connectors: {
    name: string;
    type_name: string;
    /** Without the passwords. */
    parameters: string;
    /** These four are sealed. */
    passwords: string | null;
    session: string | null;
    instance_json: string | null;
    authorization: string | null;
    generation: string;
    lease_holder: string | null;
    lease_until: number;
  };
  /** `password` is its hash. */
  accounts: { name: string; role: Role; password: string; created_at: number; signed_in_at: number | null };
  credentials: {
    id: string;
    /** Of its secret. */
    digest: string;
    kind: CredentialKind;
    account: string;
    label: string;
    /** The most that a token may do. */
    ceiling: Role | null;
    address: string;
    issued_at: number;
    used_at: number | null;
    expires_at: number | null;
  };
  set_up_codes: { digest: string };
  /** An empty name or address stands for any. */
  sign_in_attempts: {
    name: string;
    address: string;
    failures: number;
    failed_at: number;
    held_until: number;
    familiar_until: number;
    kept_until: number;
  };
}

export type InputForm = 'request' | 'json';
