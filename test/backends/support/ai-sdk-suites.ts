// Every test that depends on the version of the AI SDK.
import '../../src/chat/conversation.test.ts';
import '../../src/message/beside-ai-sdk.test.ts';
import '../../src/protocols/ai-package.test.ts';
import '../../src/server/suites/index.ts';
