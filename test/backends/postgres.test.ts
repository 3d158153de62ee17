// The SQL storage of the docs, on a real PostgreSQL server.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { it } from 'node:test';
import pg from 'pg';
import { aptInstall, onPath } from '../../scripts/programs.js';
import { exampleUrl } from '../src/server/support/doc-examples.ts';
import { freePort } from '../src/server/support/http.ts';
import { start } from '../src/server/support/process.ts';
import { testStorage } from '../src/server/threads/storage-suite.ts';

/** Debian keeps the server's programs off the PATH, in a folder for each version. */
const DEBIAN_FOLDER = '/usr/lib/postgresql';
const NOBODY = 65534;

function installed(name) {
  const versions = existsSync(DEBIAN_FOLDER) ? readdirSync(DEBIAN_FOLDER) : [];
  return [...versions.map((version) => join(DEBIAN_FOLDER, version, 'bin', name)), ...onPath(name)].find(existsSync);
}

function programNamed(name) {
  if (!installed(name)) aptInstall('postgresql');
  assert.ok(installed(name), 'PostgreSQL must be installed (Debian: "sudo apt-get install postgresql").');
  return installed(name);
}

async function startPostgres(t) {
  const folder = mkdtempSync(join(tmpdir(), 'outkit-postgres-'));
  // PostgreSQL refuses to run as root.
  const options = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY, cwd: folder } : { cwd: folder };
  if (options.uid) chownSync(folder, NOBODY, NOBODY);
  const settings = ['--username=test', '--auth=trust', '--encoding=UTF8', '--no-locale', '--no-sync'];
  execFileSync(programNamed('initdb'), [...settings, folder], { ...options, stdio: 'pipe' });
  const port = await freePort();
  const args = ['-D', folder, '-h', '127.0.0.1', '-p', String(port), '-k', '', '-F'];
  const { child, exited } = await start(t, programNamed('postgres'), args, /ready to accept connections/, options);
  const pool = new pg.Pool({ host: '127.0.0.1', port, user: 'test', database: 'postgres' });
  const stop = async () => {
    await pool.end();
    child.kill('SIGTERM');
    await exited;
    rmSync(folder, { recursive: true });
  };
  return { pool, stop };
}

it('keeps threads in PostgreSQL', async (t) => {
  const { SCHEMA, sqlStorage } = await import(exampleUrl(t, 'conversations.md', 'sql-storage.js'));
  const { pool, stop } = await startPostgres(t);
  try {
    await pool.query(SCHEMA);
    await testStorage(t, sqlStorage(pool));
  } finally {
    await stop();
  }
});
