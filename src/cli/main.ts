#!/usr/bin/env node
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { Refusal } from '#core/tree/refusal';
import { answer } from './commands';
import { parseRequest } from './options';

/** Labels are quoted in messages, and a control character in one must not reach the terminal. */
function tell(message: string): void {
  console.error(`fewest-bends: ${message.replace(/\p{Cc}/gu, ' ')}`);
}

try {
  const output = await answer(parseRequest(process.argv.slice(2)), tell);
  await pipeline(Readable.from(typeof output === 'string' ? [output.trimEnd(), '\n'] : output), process.stdout, {
    end: false,
  });
} catch (error) {
  // A reader such as head may close the pipe before all is written.
  const { code, syscall, message, cause } = error as NodeJS.ErrnoException;
  if (code === 'EPIPE') process.exit();
  if (error instanceof Refusal) tell(message);
  else if (syscall === 'write')
    tell(`The output could not be written: ${code === 'ENOSPC' ? 'the disk is full' : message}.`);
  else throw error;
  process.exitCode = cause === 'option' ? 2 : 1;
}
