import { createChatHandler } from '../../src/server/chat/handler.ts';
import type { Handler } from '../../src/server/http/handler.ts';
import { DEMO_TOOLS, demoScript, scriptedModel } from './scripted-model.ts';

export const createScriptedChat = ({ resume = false } = {}): Handler =>
  createChatHandler({ model: scriptedModel(demoScript), tools: DEMO_TOOLS, resume });
