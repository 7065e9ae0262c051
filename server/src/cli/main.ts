import { CommanderError } from 'commander';
import { createProgram } from './program.ts';
import { describeFailure, printError } from './terminal.ts';

// `preen check | head` closes the pipe early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

createProgram()
  .parseAsync()
  .catch(async (error) => {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : 2;
    } else {
      printError(await describeFailure(error));
      process.exitCode = 1;
    }
  });
