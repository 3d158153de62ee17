import { messageOf, UsageError, type Command } from './base/command.js';
import { initCommand } from './init/command.js';
import { readVersion } from './base/package-files.js';
import { mcpCommand } from './mcp/command.js';
import { renderCommand } from './render/command.js';
import { serveCommand } from './serve/command.js';

const COMMANDS = new Map<string, Command>([
  ['init', initCommand],
  ['serve', serveCommand],
  ['render', renderCommand],
  ['mcp', mcpCommand],
]);

const HELP = `Usage: outkit COMMAND [options]

${[...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(8)}${summary}`).join('\n')}

  -h, --help     Show this, or after a command its options
  -v, --version  Show the version

Exit codes: 0 done, 1 failed, 2 the command line is wrong.`;

const EXIT_CODES = { done: 0, failed: 1, wrongUsage: 2 };

const isHelp = (arg: string): boolean => arg === '--help' || arg === '-h';

async function runCommand(name: string, args: string[]): Promise<void> {
  const command = COMMANDS.get(name);
  if (!command) throw new UsageError(`There is no command "${name}". Choose from: ${[...COMMANDS.keys()].join(', ')}.`);
  if (args.some(isHelp)) console.log(command.help);
  else await command.run(args);
}

async function dispatch(name: string | undefined, args: string[]): Promise<void> {
  if (name === undefined) throw new UsageError(`A command is needed.\n\n${HELP}\n`);
  const [topic = ''] = args;
  if (name === 'help' || isHelp(name)) console.log(COMMANDS.get(topic)?.help ?? HELP);
  else if (name === '--version' || name === '-v') console.log(await readVersion());
  else await runCommand(name, args);
}

/** Runs a command line, and resolves to its exit code. */
export async function run([name, ...args]: string[]): Promise<number> {
  try {
    await dispatch(name, args);
    return EXIT_CODES.done;
  } catch (error) {
    console.error(`outkit: ${messageOf(error)}`);
    if (!(error instanceof UsageError)) return EXIT_CODES.failed;
    if (name !== undefined) {
      const helpCommand = COMMANDS.has(name) ? `outkit ${name} --help` : 'outkit --help';
      console.error(`See "${helpCommand}".`);
    }
    return EXIT_CODES.wrongUsage;
  }
}
