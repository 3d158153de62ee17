// Starts WebKitGTK's own WebDriver on a virtual screen. Playwright drives only its own build, and Puppeteer no WebKit.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { freePort, until } from '../../src/server/support/http.js';

/** Debian keeps the browser in a folder that is named after the architecture and the API's version. */
function findMiniBrowser() {
  const paths = readdirSync('/usr/lib').flatMap((folder) =>
    ['4.1', '4.0'].map((api) => `/usr/lib/${folder}/webkit2gtk-${api}/MiniBrowser`),
  );
  const found = process.env.WEBKIT_PATH ?? paths.find((path) => existsSync(path));
  assert.ok(found, 'Install webkit2gtk-driver, xvfb and xauth, or set WEBKIT_PATH to a MiniBrowser.');
  return found;
}

/** Gives `send`, which runs one command of the session and gives its value, and `stop`. */
export async function startWebKit() {
  const browserOptions = { binary: findMiniBrowser(), args: ['--automation'] };
  const port = await freePort();
  const command = ['WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`];
  // In a group of its own, so that the screen, the driver and the browser end together.
  const driver = spawn('xvfb-run', ['-a', '-s', '-screen 0 1280x1600x24', ...command], {
    detached: true,
    stdio: 'ignore',
  });
  await once(driver, 'spawn');
  const kill = () => driver.exitCode === null && process.kill(-driver.pid);
  process.once('exit', kill);
  driver.unref();

  async function request(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    assert.ok(response.ok, `${path}: ${value?.error}: ${value?.message}`);
    return value;
  }

  await until(() => request('GET', '/status').catch(() => assert.equal(driver.exitCode, null, 'The driver ended.')));
  const capabilities = { alwaysMatch: { 'webkitgtk:browserOptions': browserOptions, timeouts: { script: 60_000 } } };
  const { sessionId } = await request('POST', '/session', { capabilities });
  return {
    send: (method, path, body) => request(method, `/session/${sessionId}${path}`, body),
    stop: () => request('DELETE', `/session/${sessionId}`),
  };
}
