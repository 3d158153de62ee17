// Finds a Chrome or Chromium for the tests, and installs one where there is none.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright';
import { aptInstall, onPath, runInShell } from './programs.js';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const USUAL_PLACES = [
  '/usr/bin/chromium',
  '/opt/google/chrome/chrome',
  '/snap/bin/chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA']
    .filter((name) => process.env[name])
    .map((name) => join(process.env[name], 'Google', 'Chrome', 'Application', 'chrome.exe')),
];

/** Keeps the browser's own services off the network, so that tests talk to loopback only. */
const OFFLINE_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
];

/**
 * Each test has a browser context of its own. For each of those Chrome would prepare two pages for its address bar and a
 * spare process, which is half of what a short test costs.
 */
const UNUSED_FEATURES = ['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'SpareRendererForSitePerProcess'];

/** Chrome reads only the last `--disable-features`, so ours repeats what the tests need of Playwright's. */
const PLAYWRIGHTS_FEATURES = [
  'AimEnabled',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'ThirdPartyStoragePartitioning',
];

function installedChrome() {
  return [...COMMANDS.flatMap(onPath), ...USUAL_PLACES, chromium.executablePath()].find(existsSync);
}

function install() {
  aptInstall('chromium fonts-liberation');
  if (installedChrome()) return installedChrome();
  console.log("No Chrome found: downloading Playwright's Chromium.");
  runInShell('npx playwright install chromium');
  return installedChrome();
}

/** The path of a browser to test with. Throws, saying what to install, when none can be had. */
export function findChrome() {
  const chosen = process.env.CHROME_PATH;
  if (chosen && !existsSync(chosen)) throw new Error(`CHROME_PATH is ${chosen}, but there is no such file.`);
  const path = chosen || installedChrome() || install();
  if (path) return path;
  throw new Error(
    'The tests need Chrome or Chromium. Install one (Debian: "sudo apt-get install chromium"), or set CHROME_PATH.',
  );
}

/** Options for Playwright's `chromium.launch`. */
export function launchOptions() {
  const disabled = `--disable-features=${[...UNUSED_FEATURES, ...PLAYWRIGHTS_FEATURES].join()}`;
  return { executablePath: findChrome(), args: [...OFFLINE_FLAGS, disabled] };
}
