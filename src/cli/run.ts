import { UsageError, type Command } from './command.js';
import { initCommand } from './init/command.js';
import { readPackageFile } from './package-files.js';
import { renderCommand } from './render/command.js';
import { serveCommand } from './serve/command.js';

const COMMANDS = new Map<string, Command>([
  ['init', initCommand],
  ['serve', serveCommand],
  ['render', renderCommand],
]);

const HELP = `Usage: outkit COMMAND [options]

${[...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(8)}${summary}`).join('\n')}

  -h, --help     Show this, or after a command its options
  -v, --version  Show the version

Exit codes: 0 done, 1 failed, 2 the command line is wrong.`;

const isHelp = (arg: string): boolean => arg === '--help' || arg === '-h';

async function dispatch([name, ...args]: string[]): Promise<void> {
  if (name === undefined) throw new UsageError(`A command is needed.\n\n${HELP}\n`);
  if (name === 'help' || isHelp(name)) return console.log(COMMANDS.get(args[0] ?? '')?.help ?? HELP);
  if (name === '--version' || name === '-v')
    return console.log(JSON.parse(await readPackageFile('package.json')).version);
  const command = COMMANDS.get(name);
  if (!command) throw new UsageError(`There is no command "${name}". Choose from: ${[...COMMANDS.keys()].join(', ')}.`);
  return args.some(isHelp) ? console.log(command.help) : command.run(args);
}

/** Runs a command line, and resolves to its exit code. */
export async function run(args: string[]): Promise<number> {
  try {
    await dispatch(args);
    return 0;
  } catch (error) {
    console.error(`outkit: ${error instanceof Error ? error.message : String(error)}`);
    if (!(error instanceof UsageError)) return 1;
    if (args.length) console.error(`See "outkit ${COMMANDS.has(args[0]!) ? `${args[0]} ` : ''}--help".`);
    return 2;
  }
}
