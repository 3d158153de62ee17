import { stat } from 'node:fs/promises';
import { cannot, choiceOfFlag, parseFlags, type Command } from '../base/command.js';
import { findAiRoute } from './ai-route.js';
import { addFile, previewFile } from './files.js';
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

export const initCommand: Command = {
  summary: 'Add a chat component and its backend route to a project',
  help: `Usage: outkit init [FOLDER] [options]

Detects the project in FOLDER (default: this one), and writes a chat component and a backend
route whose key comes from the environment. If the project has a route of the AI SDK, it writes
only a component that fits that route. It never overwrites a file.

  --dry-run         Show the files, and write nothing
  --framework NAME  In place of detection: ${KINDS.join(', ')}`,

  async run(args) {
    const { values, positionals } = parseFlags(args, FLAGS, 1);
    const [folder = '.'] = positionals;
    const kind = values.framework === undefined ? undefined : choiceOfFlag('--framework', values.framework, KINDS);
    const stats = await stat(folder).catch(cannot(`open ${folder}`));
    if (!stats.isDirectory()) throw new Error(`${folder} is not a folder.`);
    const project = projectIn(folder, kind);
    const route = findAiRoute(folder, project.kind);
    const { name, files, steps } = PLANS[project.kind](project, route);

    console.log(`Project: ${name}\n`);
    if (route) console.log(`  found  ${route.file}, whose route ${route.attributes.api} stays as it is`);
    for (const [path, content] of Object.entries(files)) {
      const report = values['dry-run'] ? previewFile(folder, path, content) : await addFile(folder, path, content);
      console.log(`  ${report}`);
    }
    const todo = [...installSteps(project), ...(route?.steps ?? [SET_ENVIRONMENT]), ...steps];
    console.log(`\nNext:\n${todo.map((step, index) => `  ${index + 1}. ${step}`).join('\n')}`);
  },
};
