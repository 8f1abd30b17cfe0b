import { closeSync, constants, mkdirSync, openSync, writeSync } from 'node:fs';
import { dirname } from 'node:path';
import { type CallRecord, toLogLine } from '@tokenwire/core';
import type { Log } from './log.ts';

// Non-blocking, or a pipe that nobody reads would hang the app.
const FLAGS = constants.O_WRONLY | constants.O_APPEND | constants.O_CREAT | (constants.O_NONBLOCK ?? 0);

function open(path: string): number {
  try {
    return openSync(path, FLAGS);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    mkdirSync(dirname(path), { recursive: true });
    return openSync(path, FLAGS);
  }
}

/**
 * Appends each line with one synchronous write, so that it survives `process.exit()` and stays whole beside other
 * processes. The file is opened each time, so that it can be rotated.
 */
export class CallLog {
  readonly #log: Log;
  #isLineTorn = false;

  constructor(log: Log) {
    this.#log = log;
  }

  append(path: string, record: CallRecord): void {
    try {
      const line = Buffer.from((this.#isLineTorn ? '\n' : '') + toLogLine(record));
      const file = open(path);
      try {
        this.#isLineTorn = writeSync(file, line) < line.length;
      } finally {
        closeSync(file);
      }
      if (this.#isLineTorn) throw new Error('only part of a line fitted');
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      const cause = code === 'ENOSPC' ? 'the disk is full' : (code ?? message);
      this.#log.warn(
        `Could not write the call log ${path} (${cause}). Calls are missing from it until that is mended.`,
        `call log ${path}`,
      );
    }
  }
}
