import assert from 'node:assert/strict';
import { it } from 'node:test';
import { outkit } from './support/command.ts';

it('gives help and its version', async (t) => {
  for (const [args, expected] of [
    [['--help'], /init[^]*serve[^]*render[^]*Exit codes/],
    [['init', '-h'], /--dry-run/],
    [['help', 'serve'], /--base-url/],
    [['render', 'a.md', '--help'], /--json/],
    [['--version'], /^\d+\.\d+\.\d+/],
  ]) {
    const { code, out } = await outkit(t, ...args);
    assert.equal(code, 0);
    assert.match(out, expected);
  }
});

it('exits with 2 at a wrong command line and 1 at a failure, naming the cause', async (t) => {
  for (const [args, expectedCode, expected] of [
    [[], 2, /command is needed/],
    [['constructor'], 2, /no command "constructor"/],
    [['render', '--jsn'], 2, /--jsn[^]*outkit render --help/],
    [['render', 'a', 'b'], 2, /Unexpected argument "b"/],
    [['render', 'a', '--out'], 2, /--out/],
    [['render', 'a', '-o', './a'], 2, /overwrite the input/],
    [['render', 'a', '--theme', 'pink'], 2, /auto, light, dark/],
    [['render', 'a', '--protocol', 'x'], 2, /openai/],
    [['init', '--framework', 'ember'], 2, /svelte/],
    [['serve', '--port', '70000'], 2, /--port/],
    [['serve', '--model', 'm', '--base-url', 'localhost:11434'], 2, /http:\/\//],
    [['render', 'missing.md'], 1, /Cannot read missing.md: there is no such file/],
    [['render', 'src'], 1, /it is a folder/],
    [['init', 'missing'], 1, /Cannot open missing/],
    [['init', 'package.json'], 1, /not a folder/],
  ]) {
    const { code, err } = await outkit(t, ...args);
    assert.equal(code, expectedCode, args.join(' '));
    assert.match(err, expected);
  }
});
