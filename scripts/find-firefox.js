// Finds a Firefox for the tests, and installs one where there is none.
import { existsSync } from 'node:fs';
import { aptInstall, onPath } from './programs.js';

const COMMANDS = ['firefox-esr', 'firefox'];

function installedFirefox() {
  const chosen = process.env.FIREFOX_PATH;
  return chosen && existsSync(chosen) ? chosen : COMMANDS.flatMap(onPath).find(existsSync);
}

/** The path of a Firefox, which is installed where apt allows it; or `undefined`. */
export function findFirefox() {
  if (!installedFirefox()) aptInstall('firefox-esr');
  return installedFirefox();
}
