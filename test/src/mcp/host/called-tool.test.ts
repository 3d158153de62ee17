import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { calledTool } from '../../../../src/mcp/host/called-tool.js';

const TOOLS = ['time', 'get-time', 'search'].map((name) => ({ name }));

describe('calledTool', () => {
  for (const called of [
    'get-time',
    'get_time',
    'mcp__clock__get-time',
    'clock__get_time',
    'clock.get-time',
    'clock/get-time',
    'mcp_clock_get_time',
  ]) {
    it(`finds get-time behind ${called}`, () => assert.equal(calledTool(TOOLS, called)?.name, 'get-time'));
  }
  for (const called of ['web_search', 'research', 'search_web', '']) {
    it(`finds nothing behind "${called}"`, () => assert.equal(calledTool(TOOLS, called), undefined));
  }
});
