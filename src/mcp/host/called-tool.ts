// Agent frameworks rename a server's tools before a model sees them. This finds the tool behind the name in a call.
import type { ServerTool } from './server-tools.js';

/** Providers allow few characters in a name, so frameworks put an underscore for the others. */
const plain = (name: string): string => name.replace(/[^a-z0-9]/gi, '_');

/**
 * Such as `mcp__weather__`, `weather.` or `mcp_weather_`. A word and one underscore alone are no prefix, or a call of
 * `web_search` would be taken for one of a server's `search`.
 */
const PREFIX = /(?:__|[.:/])$|^mcp[_-](?:.*[_-])?$/i;

export function calledTool(tools: readonly ServerTool[], called: string): ServerTool | undefined {
  const exact = tools.find(({ name }) => name === called);
  if (exact) return exact;
  const plainCalled = plain(called);
  const matches = tools.filter(({ name }) => {
    if (!name || !plainCalled.endsWith(plain(name))) return false;
    const prefix = called.slice(0, -name.length);
    return !prefix || PREFIX.test(prefix);
  });
  // Of `time` and `get_time`, the call `mcp_clock_get_time` means the longer.
  return matches.sort((a, b) => b.name.length - a.name.length)[0];
}
