import { readFile, writeFile } from 'node:fs/promises';
import { extname, parse, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { PROTOCOLS } from '../../protocols/built-in.js';
import { cannot, choiceOfFlag, parseFlags, UsageError, type Command } from '../base/command.js';
import { decodeText } from '../base/decode.js';
import { readKitScript } from '../base/package-files.js';
import { THEMES } from '../base/page.js';
import { documentOf } from './document.js';
import { readAnswer } from './read-answer.js';

const FLAGS = {
  out: { type: 'string', short: 'o' },
  json: { type: 'boolean' },
  title: { type: 'string' },
  theme: { type: 'string' },
  protocol: { type: 'string' },
  'text-path': { type: 'string' },
  encoding: { type: 'string' },
} as const;

async function save(path: string, output: string, { overwrite }: { overwrite: boolean }): Promise<void> {
  await writeFile(path, output, { flag: overwrite ? 'w' : 'wx' }).catch(cannot(`write ${path}`));
  console.error(`Wrote ${path}`);
}

export const renderCommand: Command = {
  summary: 'Turn markdown, block JSON or a captured stream into one HTML file',
  help: `Usage: outkit render [FILE] [options]

Turns markdown, block JSON or a captured stream into one self-contained, interactive HTML file.
Without FILE, or with "-", it reads standard input. It writes to standard output; at a terminal,
the page goes to a new NAME.html in this folder instead.

  -o, --out FILE        Write here
      --json            Write the blocks as JSON
      --title TEXT      The page's title (default: the first heading)
      --theme THEME     auto, light or dark (default: auto)
      --protocol NAME   The stream's protocol (default: detected)
      --text-path PATH  Where the text is in each JSON event, such as data.piece
      --encoding NAME   For a file in neither UTF-8 nor UTF-16, such as windows-1252

If the answer is cut off or ends in an error, what it holds is written and the exit code is 1.`,

  async run(args) {
    const { values, positionals } = parseFlags(args, FLAGS, 1);
    const { out, json, title, protocol, encoding } = values;
    const file = positionals[0] === '-' ? undefined : positionals[0];
    const theme = choiceOfFlag('--theme', values.theme ?? 'auto', THEMES);
    if (protocol) choiceOfFlag('--protocol', protocol, ['auto', ...PROTOCOLS.map(({ name }) => name)]);
    if (!positionals.length && process.stdin.isTTY) throw new UsageError('Name a file, or pipe the answer in.');
    if (file && out && resolve(file) === resolve(out)) throw new UsageError('--out would overwrite the input.');

    const bytes = await (file ? readFile(file) : buffer(process.stdin)).catch(cannot(`read ${file ?? 'the input'}`));
    const extension = extname(file ?? '').toLowerCase();
    const answer = await readAnswer(decodeText(bytes, encoding), {
      extension,
      protocol,
      textPath: values['text-path'],
    });
    const output = json
      ? `${JSON.stringify(answer.blocks, null, 2)}\n`
      : documentOf(answer, await readKitScript(), theme, title);

    if (out && out !== '-') {
      await save(out, output, { overwrite: true });
    } else if (!out && !json && process.stdout.isTTY) {
      // A whole page is of no use on a terminal.
      await save(`${parse(file ?? 'answer').name}.html`, output, { overwrite: false });
    } else {
      process.stdout.write(output);
    }
    if (answer.fault) throw new Error(`${answer.fault} What could be read was written.`);
  },
};
