// Writes an answer as each kind of backend would. What a protocol cannot carry is left out.
import { AGENT_ENCODERS } from './encoders/agents.ts';
import { AI_SDK_ENCODERS } from './encoders/ai-sdk.ts';
import type { Encoder } from './encoders/encoder.ts';
import { GOOGLE_ENCODERS } from './encoders/google.ts';
import { OPENAI_ENCODERS } from './encoders/openai.ts';
import { PLAIN_ENCODERS } from './encoders/plain.ts';
import { PROVIDER_ENCODERS } from './encoders/providers.ts';
import { WORKFLOW_ENCODERS } from './encoders/workflows.ts';

export { CONTENT_TYPES, frame, tokens } from './encoders/encoder.ts';

/** Each under the name of its protocol. */
export const ENCODERS: Record<string, Encoder> = {
  ...AI_SDK_ENCODERS,
  ...OPENAI_ENCODERS,
  ...GOOGLE_ENCODERS,
  ...PROVIDER_ENCODERS,
  ...AGENT_ENCODERS,
  ...WORKFLOW_ENCODERS,
  ...PLAIN_ENCODERS,
};
