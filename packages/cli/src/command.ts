import { type ParseArgsOptionsConfig, parseArgs } from 'node:util';

export interface Command {
  readonly summary: string;
  readonly help: string;
  run(args: string[]): Promise<void> | void;
}

/** A problem that the user can mend. Its message is printed without a stack, and the exit code is 1. */
export class Failure extends Error {}

/** The command line is wrong. The exit code is 2. */
export class UsageError extends Failure {}

export function parse<const Options extends ParseArgsOptionsConfig>(
  args: string[],
  options: Options,
): ReturnType<typeof parseArgs<{ options: Options; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message.replace(/\. To specify a positional.*/s, ''));
  }
}
