import assert from 'node:assert/strict';
import { test } from 'node:test';
import { outlineOf, streamOutlines } from '../../../support/markdown-outline.js';

/**
 * Tests that `text` gives the outline `expected` whole, in chunks and with CRLF, and that no frame on the
 * way matches `never`. Without `expected`, the text stays as typed.
 */
export function reads(name, text, expected = text, { never, references } = {}) {
  test(name, () => {
    assert.equal(outlineOf(text, references), expected);
    assert.equal(outlineOf(text.replaceAll('\n', '\r\n'), references), expected);
    const { frames, last } = streamOutlines(text, references);
    assert.equal(last, expected);
    if (never)
      assert.deepEqual(
        frames.filter((frame) => never.test(frame)),
        [],
      );
  });
}
