// The chat page's endpoint: the model that `OUTKIT_BASE_URL` and `OUTKIT_MODEL` name, or else the scripted one.
import { createChatEndpoint } from '../../src/cli/serve/app.ts';
import { readModelSettings } from '../../src/cli/serve/settings.ts';
import { loopbackOnly, toNodeHandler } from '../../src/server/index.ts';
import { createScriptedChat } from './scripted-chat.ts';

const settings = readModelSettings({}, process.env);

const chat = settings ? createChatEndpoint(settings) : createScriptedChat({ resume: true });

export const handleChatRequest = toNodeHandler(
  loopbackOnly(async (request) =>
    request.url.endsWith('/model') ? Response.json(settings?.model ?? null) : chat(request),
  ),
);
