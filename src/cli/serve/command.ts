import { parseFlags, UsageError, type Command } from '../base/command.js';
import { portOfFlag, serveUntilStopped } from '../base/listen.js';
import { readKitScript } from '../base/package-files.js';
import { createApp } from './app.js';
import { MODEL_FLAGS, readModelSettings } from './settings.js';

const DEFAULT_PORT = '8787';

export const serveCommand: Command = {
  summary: 'Run a chat page and the enhance endpoint against an OpenAI-compatible server',
  help: `Usage: outkit serve --base-url URL --model NAME [options]

Runs a chat page and POST /render/enhance on 127.0.0.1, against any OpenAI-compatible server.

  --base-url URL  Such as http://127.0.0.1:11434/v1 (or OUTKIT_BASE_URL, or OPENAI_BASE_URL)
  --model NAME    The model to ask (or OUTKIT_MODEL)
  --system TEXT   Instructions for the chat (or OUTKIT_SYSTEM)
  --port NUMBER   0 takes any free port (default: ${DEFAULT_PORT})

The key comes from OUTKIT_API_KEY. OPENAI_API_KEY stands in for it where the server is
OpenAI's, the one in OPENAI_BASE_URL, or on this machine.`,

  async run(args) {
    const { values } = parseFlags(args, { ...MODEL_FLAGS, port: { type: 'string' } }, 0);
    const port = portOfFlag(values.port ?? DEFAULT_PORT);
    const settings = readModelSettings(values, process.env);
    if (!settings) throw new UsageError('Name the server with --base-url, and the model with --model.');

    const key = settings.apiKey ? 'with a key' : 'with no key';
    await serveUntilStopped(createApp(settings, await readKitScript()), port, (origin) =>
      console.log(`Chat     ${origin}/
Enhance  POST ${origin}/render/enhance
Model    ${settings.model} at ${new URL(settings.baseUrl).origin}, ${key}`),
    );
  },
};
