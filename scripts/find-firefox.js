import { existsSync } from 'node:fs';
import { aptInstall, onPath } from './programs.js';

const installed = () =>
  [process.env.FIREFOX_PATH ?? '', ...['firefox-esr', 'firefox'].flatMap(onPath)].find(existsSync);

/** The path of a Firefox, which is installed where apt allows it; or `undefined`. */
export function findFirefox() {
  if (!installed()) aptInstall('firefox-esr');
  return installed();
}
