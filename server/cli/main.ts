#!/usr/bin/env node
// The `flowdeck` command. Each command is loaded when it is called, so that none waits for the others' libraries.

import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { description, version } from '../../package.json';
import { withEarlyRunner } from '../runs/fork-runner.ts';
import { settingsOfCommand, settingsOfServer } from '../settings.ts';
import type { AccountOptions } from './account.ts';
import type { BackupOptions } from './backup.ts';
import type { CheckOptions } from './check.ts';
import { reportFailure, WRONG_CALL } from './failure.ts';
import type { RunOptions } from './run.ts';
import type { ServeOptions } from './serve.ts';
import type { TestOptions } from './test.ts';
import type { ExportOptions, ImportOptions } from './transfer.ts';
import type { WorkerOptions } from './worker.ts';

const DEFAULT_PORT = 4380;

function dataOption(): Option {
  return new Option('--data <dir>', 'the folder that holds flows and runs').env('FLOWDECK_DATA').default('.flowdeck');
}

function parsePort(text: string): number {
  if (!/^\d{1,5}$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError('It must be from 0 to 65535.');
  return Number(text);
}

const program = new Command('flowdeck').description(description).version(version).exitOverride();
program.showHelpAfterError('Add --help to see how to call it.');

program
  .command('serve')
  .description('start the designer and the API')
  .addOption(
    new Option('--port <n>', '0 takes any free port').env('FLOWDECK_PORT').argParser(parsePort).default(DEFAULT_PORT),
  )
  .option('--host <address>', 'to listen on; any but a loopback address demands accounts', '127.0.0.1')
  .addOption(dataOption())
  .action(async (options: ServeOptions) => {
    const settings = settingsOfServer(process.env, options.host);
    await withEarlyRunner(settings, async (runner) => (await import('./serve.ts')).serve(options, settings, runner));
  });

program
  .command('worker')
  .description('take runs from the servers that share DATABASE_URL')
  .addOption(new Option('--port <n>', 'serve /metrics and /api/health').argParser(parsePort))
  .option('--host <address>', 'to listen on, with --port', '127.0.0.1')
  .addOption(dataOption())
  .action(async (options: WorkerOptions) => (await import('./worker.ts')).work(options));

program
  .command('run')
  .description('run a flow file and print its result as JSON')
  .argument('<flow.json>')
  .option('--input <file>', 'JSON, or JSON Lines or CSV as a list; - for standard input')
  .option('--encoding <name>', 'of the input, such as windows-1251; detected if left out')
  .addOption(dataOption())
  .action((file: string, options: RunOptions) =>
    withEarlyRunner(settingsOfCommand(process.env), async (runner) =>
      (await import('./run.ts')).run(file, options, runner),
    ),
  );

program
  .command('check')
  .description('find the problems in flow files, without running them')
  .argument('<flow.json...>')
  .addOption(dataOption())
  .action(async (files: string[], options: CheckOptions) => (await import('./check.ts')).check(files, options));

program
  .command('test')
  .description('replay the saved tests of flow files, offline')
  .argument('<flow.json...>')
  .addOption(dataOption())
  .action(async (files: string[], options: TestOptions) => (await import('./test.ts')).test(files, options));

program
  .command('import')
  .description('store the flows of a bundle or a flow file, replacing those of the same names')
  .argument('<file>', '- for standard input')
  .option('--publish', 'also publish them', false)
  .addOption(dataOption())
  .action(async (file: string, options: ImportOptions) => (await import('./transfer.ts')).importCommand(file, options));

program
  .command('export')
  .description('print a bundle of all flows')
  .option('--flow <name>', 'print the file of this flow alone')
  .addOption(dataOption())
  .action(async (options: ExportOptions) => (await import('./transfer.ts')).exportCommand(options));

program
  .command('backup')
  .description('copy all data into a new folder, also while servers are using it')
  .argument('<folder>')
  .addOption(dataOption())
  .action(async (folder: string, options: BackupOptions) => (await import('./backup.ts')).backup(folder, options));

program
  .command('restore')
  .description('copy a backup into a new data folder, or into the empty database of DATABASE_URL')
  .argument('<folder>')
  .addOption(dataOption())
  .action(async (folder: string, options: BackupOptions) => (await import('./backup.ts')).restore(folder, options));

program
  .command('account')
  .description('give an account a new password and print it, for someone who is locked out')
  .argument('<name>')
  .option('--role <role>', 'also set its role: viewer, editor or admin; makes the account if there is none')
  .addOption(dataOption())
  .action(async (name: string, options: AccountOptions) => (await import('./account.ts')).account(name, options));

// A reader such as `head` may close the pipe early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  process.exit(error.code === 'EPIPE' ? 0 : reportFailure(error));
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : WRONG_CALL;
  else process.exitCode = reportFailure(error);
}
