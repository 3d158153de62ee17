// What the manual's samples leave to the reader's own app. Any other name that a sample does not declare is an error.
import type { LanguageModel, ToolSet } from 'ai';
import 'outkit-elements';
import 'outkit-elements/chat';

declare global {
  function isSignedIn(request: Request): Promise<boolean>;
  function userIdOf(request: Request): Promise<string | undefined>;
  function getToken(): Promise<string>;
  const model: LanguageModel;
  const tools: ToolSet;
}
