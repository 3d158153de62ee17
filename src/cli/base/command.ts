import { parseArgs, type ParseArgsConfig } from 'node:util';

export interface Command {
  summary: string;
  help: string;
  run(args: string[]): Promise<void>;
}

/** The command line itself is wrong, as opposed to the work failing. */
export class UsageError extends Error {}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

type Flags = NonNullable<ParseArgsConfig['options']>;
type Parsed<Options extends Flags> = ReturnType<typeof parseArgs<{ options: Options; allowPositionals: true }>>;

export function parseFlags<const Options extends Flags>(
  args: string[],
  options: Options,
  maxPositionals: number,
): Parsed<Options> {
  let parsed: Parsed<Options>;
  try {
    parsed = parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    // Node's message goes on to explain `--`, which does not help with a mistyped flag.
    throw new UsageError(messageOf(error).replace(/ To specify a positional[^]*/, ''));
  }
  const extra = parsed.positionals[maxPositionals];
  if (extra !== undefined) throw new UsageError(`Unexpected argument "${extra}".`);
  return parsed;
}

export function choiceOfFlag<Choice extends string>(flag: string, value: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((candidate) => candidate === value);
  if (choice !== undefined) return choice;
  throw new UsageError(`${flag} must be one of ${choices.join(', ')}, not "${value}".`);
}

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of its path is not a folder',
  EACCES: 'permission is denied',
  EEXIST: 'it is already there',
  EADDRINUSE: 'it is in use. Choose another with --port',
};

/** A rejection handler that says what could not be done, and why, in words. */
export function cannot(action: string): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    throw new Error(`Cannot ${action}: ${CAUSES[error.code ?? ''] ?? error.message}.`, { cause: error });
  };
}
