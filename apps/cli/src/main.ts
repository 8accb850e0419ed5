#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { TickworkError } from 'tickwork';
import { appCommand } from './commands/app.ts';
import { convertCommand } from './commands/convert.ts';
import { createCommand } from './commands/create.ts';
import { inspectCommand } from './commands/inspect.ts';
import { lintCommand } from './commands/lint.ts';
import { profileCommand } from './commands/profile.ts';
import { runCommand } from './commands/run.ts';
import { roleCommand, serveCommand } from './commands/serve.ts';
import { version } from './package.ts';
import { BAD_USAGE, FAILURE, printError } from './report.ts';

const program = new Command('tickwork')
  .description('Play, edit, inspect, simulate and convert levels, or start a game of your own.')
  .version(version)
  .showHelpAfterError('Add --help to see how to use it.')
  .exitOverride();

for (const command of [
  appCommand('play', 'player'),
  appCommand('edit', 'editor', { replays: false, starter: true }),
  appCommand('debug', 'debug', { title: 'debugger' }),
  inspectCommand,
  lintCommand,
  runCommand,
  profileCommand,
  convertCommand,
  createCommand,
  serveCommand,
  roleCommand,
]) {
  program.addCommand(command.copyInheritedSettings(program));
}

// A reader such as `head` may stop listening early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') process.exit();
  throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : BAD_USAGE;
  } else if (error instanceof TickworkError) {
    printError(error.message);
    process.exitCode = FAILURE;
  } else {
    throw error;
  }
}
