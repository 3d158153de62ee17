// All that runs an app loads through this file, on first use, even where a bundle holds the element itself.
import { readApp } from '../../src/mcp/host/app-resource.js';
import type { KeptInputs } from '../base/context.js';
import { AppFrame, type FrameHost } from './app-frame.js';
import { AppMemory } from './app-memory.js';

/** Reads the app, and gives a frame that will run it once it is in the page. */
export async function openApp(
  element: Element,
  { uri, sandbox }: { uri: string; sandbox: URL },
  { inputs, ...host }: Omit<FrameHost, 'memory'> & { inputs?: KeptInputs },
): Promise<AppFrame> {
  const resource = await readApp(host.client, uri);
  if (resource.refusedDomains.length) {
    console.warn(`outkit-elements: ${uri} may not reach what is no domain: ${resource.refusedDomains.join(', ')}.`);
  }
  return new AppFrame(sandbox, resource, { ...host, memory: new AppMemory(element, inputs) });
}
