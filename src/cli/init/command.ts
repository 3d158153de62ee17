import { lstatSync, readFileSync, statSync } from 'node:fs';
import { mkdir, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { cannot, choiceOfFlag, parseFlags, type Command } from '../command.js';
import { PLANS } from './plans.js';
import { KINDS, projectIn, type Project } from './project.js';

const FLAGS = { 'dry-run': { type: 'boolean' }, framework: { type: 'string' } } as const;

const INSTALLERS = { 'pnpm-lock.yaml': 'pnpm add', 'yarn.lock': 'yarn add', 'bun.lock': 'bun add' };

const SET_ENVIRONMENT = `Put these in .env, and keep that file out of version control:
       OUTKIT_BASE_URL=https://api.openai.com/v1   (or any OpenAI-compatible server)
       OUTKIT_MODEL=the model's name
       OUTKIT_API_KEY=your key`;

function installSteps({ has, dependsOn }: Project): string[] {
  const installer = Object.entries(INSTALLERS).find(([lockFile]) => has(lockFile))?.[1] ?? 'npm install';
  return dependsOn('outkit-elements') ? [] : [`Install the kit: ${installer} <its git URL or tarball>`];
}

/** What already stands at `path`. The same module in the other language counts, as the two would clash. */
function occupantOf(folder: string, path: string): string | undefined {
  const twins = ['js', 'ts'].map((language) => path.replace(/\.[jt]s(x?)$/, `.${language}$1`));
  return [path, ...twins].find((twin) => {
    try {
      return lstatSync(join(folder, twin));
    } catch {
      return false;
    }
  });
}

function holds(path: string, content: string): boolean {
  return !!statSync(path, { throwIfNoEntry: false })?.isFile() && readFileSync(path, 'utf8') === content;
}

async function create(path: string, content: string): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, content, { flag: 'wx' });
}

export const initCommand: Command = {
  summary: 'Add a chat component and its backend route to a project',
  help: `Usage: outkit init [FOLDER] [options]

Detects the project in FOLDER (default: this one), and writes a chat component and a backend
route whose key comes from the environment. It never overwrites a file.

  --dry-run         Show the files, and write nothing
  --framework NAME  In place of detection: ${KINDS.join(', ')}`,

  async run(args) {
    const { values, positionals } = parseFlags(args, FLAGS, 1);
    const [folder = '.'] = positionals;
    const kind = values.framework === undefined ? undefined : choiceOfFlag('--framework', values.framework, KINDS);
    if (!(await stat(folder).catch(cannot(`open ${folder}`))).isDirectory())
      throw new Error(`${folder} is not a folder.`);
    const project = projectIn(folder, kind);
    const { name, files, steps } = PLANS[project.kind](project);

    console.log(`Project: ${name}\n`);
    for (const [path, content] of Object.entries(files)) {
      const occupant = occupantOf(folder, path);
      if (occupant && holds(join(folder, occupant), content)) console.log(`  unchanged  ${occupant}`);
      else if (values['dry-run']) {
        const verdict = occupant ? `would keep  ${occupant}, which exists, in place of` : `would create  ${path}`;
        console.log(`  ${verdict}:\n\n${content.replace(/^(?=.)/gm, '      ')}`);
      } else if (occupant) console.log(`  kept  ${occupant}, which exists. --dry-run shows what belongs in it.`);
      else {
        await create(join(folder, path), content).catch(cannot(`write ${path}`));
        console.log(`  created  ${path}`);
      }
    }
    const todo = [...installSteps(project), SET_ENVIRONMENT, ...steps];
    console.log(`\nNext:\n${todo.map((step, index) => `  ${index + 1}. ${step}`).join('\n')}`);
  },
};
