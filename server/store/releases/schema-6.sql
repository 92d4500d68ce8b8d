-- A database as the program wrote it at schema version 6. Never change it: add another.
PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE "changes" ("count" bigint not null);
INSERT INTO "changes" VALUES(2);
CREATE TABLE "connector_actions" ("type_name" text not null references "connector_types" ("name") on delete cascade, "name" text not null, "position" integer not null, "kind" text not null, "summary" text not null, "action" text not null, constraint "connector_actions_key" primary key ("type_name", "name"));
CREATE TABLE "connector_types" ("name" text not null primary key, "revision" integer not null, "head" text not null);
CREATE TABLE "connectors" ("name" text not null primary key, "type_name" text not null, "generation" text not null, "lease_holder" text, "lease_until" bigint not null, "parameters" text not null, "passwords" text, "session" text, "instance_json" text, "authorization" text);
CREATE TABLE "earlier_drafts" ("flow_name" text not null references "flows" ("name") on delete cascade on update cascade, "number" integer not null, "saved_at" bigint not null, "reason" text not null, "cards" integer not null, "draft" text not null, constraint "earlier_drafts_key" primary key ("flow_name", "number"));
CREATE TABLE "files" ("id" text not null primary key, "used_at" bigint not null, "content" blob not null);
CREATE TABLE "flows" ("name" text not null primary key, "revision" integer not null, "updated_at" bigint not null, "draft" text not null, "published" text, "test_input" text, "created_at" bigint default 0 not null, "published_at" bigint, "hook_path" text, "next_tick_at" bigint, "webhook_secret" text);
INSERT INTO "flows" VALUES('greet',1,1798130133243,'{"format":1,"name":"greet","trigger":{"type":"webhook","path":"greet","auth":{"type":"secret"}},"cards":[{"id":"text","brick":"script.run","inputs":{"script":"$.trigger.query.lang + \" \" + $.input"}}]}','{"format":1,"name":"greet","trigger":{"type":"webhook","path":"greet","auth":{"type":"secret"}},"cards":[{"id":"text","brick":"script.run","inputs":{"script":"$.trigger.query.lang + \" \" + $.input"}}]}',NULL,1798130133243,1798130133292,'greet',NULL,'QtnsCbaQPkmQmd7hCXRfHO0TtmsQMCABI8GGLsLE1jeqsdPNN3CLjkY=');
INSERT INTO "flows" VALUES('Yearly',1,1798130133243,'{"format":1,"name":"Yearly","trigger":{"type":"schedule","cron":"0 0 29 2 *"},"cards":[]}','{"format":1,"name":"Yearly","trigger":{"type":"schedule","cron":"0 0 29 2 *"},"cards":[]}',NULL,1798130133243,1798130133294,NULL,1835395200000,NULL);
INSERT INTO "flows" VALUES('Later',1,1798130133244,'{"format":1,"name":"Later","cards":[{"id":"pause","brick":"control.wait","inputs":{"seconds":3}},{"id":"done","brick":"script.run","inputs":{"script":"\"woken\""}}]}','{"format":1,"name":"Later","cards":[{"id":"pause","brick":"control.wait","inputs":{"seconds":3}},{"id":"done","brick":"script.run","inputs":{"script":"\"woken\""}}]}',NULL,1798130133244,1798130133294,NULL,NULL,NULL);
CREATE TABLE "forms" ("key" text not null primary key, "revision" integer not null, "last_id" bigint not null, "form" text not null);
CREATE TABLE "inputs" ("id" text not null primary key, "form" text not null, "file" text, "content" blob not null);
INSERT INTO "inputs" VALUES('0hpdtkv35d4e3a534857b54','json',NULL,X'225A6FC3AB22');
INSERT INTO "inputs" VALUES('0hpdtkv7ssw50585b0cae2e','request',NULL,X'7B22666C6F774E616D65223A224C61746572227D');
CREATE TABLE "journal" ("run_id" text not null references "runs" ("id") on delete cascade, "call" text not null, "entry" text not null, "kind" text default '' not null, "written_at" bigint default 0 not null, constraint "journal_key" primary key ("run_id", "call"));
INSERT INTO "journal" VALUES('0hpdtkv7ssw50585b0cae2e','pause[]#0/since','{"call":"pause[]#0/since","kind":"now","time":1798130133645}','now',1798130133649);
CREATE TABLE "listeners" ("path" text not null primary key, "flow_name" text not null references "flows" ("name") on delete cascade on update cascade, "until" bigint not null, "refusal" text, "heard" text);
CREATE TABLE "record_links" ("form" text not null, "record_id" bigint not null, "field" text not null, "position" integer not null, "target_form" text not null, "target_id" bigint not null, constraint "record_links_key" primary key ("form", "record_id", "field", "position"));
CREATE TABLE "records" ("form" text not null, "id" bigint not null, "data" json not null, constraint "records_key" primary key ("form", "id"));
CREATE TABLE "run_events" ("run_id" text not null references "runs" ("id") on delete cascade, "number" integer not null, "event" text not null, constraint "run_events_key" primary key ("run_id", "number"));
INSERT INTO "run_events" VALUES('0hpdtkv35d4e3a534857b54',4,'{"type":"run.started","input":{"value":"Zoë","sizes":{}}}
{"type":"card.started","card":"text","key":"text","item":[],"atMs":1.16}
{"type":"card.finished","card":"text","key":"text","item":[],"ms":1.18,"inputs":{"script":"$.trigger.query.lang + \" \" + $.input","language":"groovy"},"outputs":{"output":"fr Zoë"},"inputSizes":{},"outputSizes":{}}
{"type":"run.finished","status":"succeeded","ms":2.58,"result":{"value":"fr Zoë","sizes":{}},"error":null}');
INSERT INTO "run_events" VALUES('0hpdtkv7ssw50585b0cae2e',2,'{"type":"run.started","input":{"value":null,"sizes":{}}}
{"type":"card.started","card":"pause","key":"pause","item":[],"atMs":0.49}');
INSERT INTO "run_events" VALUES('0hpdtkv7ssw50585b0cae2e',3,'{"type":"run.waiting","until":1798130136645}');
CREATE TABLE "runs" ("id" text not null primary key, "flow_name" text not null, "version_id" text not null references "versions" ("id"), "input_id" text not null references "inputs" ("id"), "status" text not null, "crashes" integer not null, "created_at" bigint not null, "finished_at" bigint, "error" text, "started_by" text default 'request' not null, "attempt" integer default 0 not null, "wake_at" bigint, "timeout_seconds" integer, "is_exposed" integer default 0 not null, "trigger" text, "output" text);
INSERT INTO "runs" VALUES('0hpdtkv35d4e3a534857b54','greet','RSr_OHrk4YPuwtHH0zKFuG8X8JZMxG8lKoDxZEToYdE','0hpdtkv35d4e3a534857b54','succeeded',0,1798130133409,1798130133601,NULL,'webhook',0,NULL,300,0,'{"method":"POST","headers":{"host":"127.0.0.1:4599","accept":"*/*","x-webhook-secret":"********","content-type":"text/plain","content-length":"4"},"query":{"lang":"fr"}}','"fr Zoë"');
INSERT INTO "runs" VALUES('0hpdtkv7ssw50585b0cae2e','Later','_ge2MIqpXiFDKOSZG3vBT1L4D4B13GcYv92b133kJ6E','0hpdtkv7ssw50585b0cae2e','running',0,1798130133626,NULL,NULL,'request',0,1798130136645,300,0,NULL,NULL);
CREATE TABLE "schema_version" ("version" integer not null);
INSERT INTO "schema_version" VALUES(6);
CREATE TABLE "versions" ("id" text not null primary key, "flows" text not null, "actions" text, "mode" text, "kept_until" bigint default 0 not null);
INSERT INTO "versions" VALUES('RSr_OHrk4YPuwtHH0zKFuG8X8JZMxG8lKoDxZEToYdE','[{"format":1,"name":"greet","trigger":{"type":"webhook","path":"greet","auth":{"type":"secret"}},"cards":[{"id":"text","brick":"script.run","inputs":{"script":"$.trigger.query.lang + \" \" + $.input"}}]}]',NULL,NULL,1798243200000);
INSERT INTO "versions" VALUES('_ge2MIqpXiFDKOSZG3vBT1L4D4B13GcYv92b133kJ6E','[{"format":1,"name":"Later","cards":[{"id":"pause","brick":"control.wait","inputs":{"seconds":3}},{"id":"done","brick":"script.run","inputs":{"script":"\"woken\""}}]}]',NULL,NULL,1798243200000);
CREATE TABLE "workers" ("id" text not null primary key, "connection" integer not null, "seen_at" bigint not null);
CREATE INDEX "runs_by_flow" on "runs" ("flow_name", "id");
CREATE INDEX "runs_unfinished" on "runs" ("finished_at") where "finished_at" is null;
CREATE INDEX "journal_by_kind" on "journal" ("run_id", "kind", "written_at", "call");
CREATE INDEX "record_links_by_target" on "record_links" ("target_form", "target_id");
CREATE INDEX "runs_by_status" on "runs" ("status", "id");
CREATE UNIQUE INDEX "flows_by_hook" on "flows" ("hook_path");
CREATE INDEX "flows_by_tick" on "flows" ("next_tick_at", "name");
CREATE INDEX "runs_waiting" on "runs" ("wake_at") where "wake_at" is not null;
CREATE INDEX "runs_by_input" on "runs" ("input_id");
CREATE INDEX "runs_by_version" on "runs" ("version_id");
COMMIT;
