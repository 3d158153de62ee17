// A build plugin that makes the TypeScript source smaller in ways that a minifier cannot know to be safe.
import ts from 'typescript';
import { decoratorEdits } from './decorators.js';
import { privateEdits } from './privates.js';
import { templateEdits } from './templates.js';

/** Each step gives the edits for a file, as `{ start, end, text }`. */
const STEPS = [templateEdits, privateEdits, decoratorEdits];

function applyStep(code, step, id) {
  return step(ts.createSourceFile(id, code, ts.ScriptTarget.Latest, true))
    .sort((a, b) => b.start - a.start)
    .reduce((edited, { start, end, text }) => edited.slice(0, start) + text + edited.slice(end), code);
}

export const shrink = {
  name: 'shrink',
  enforce: 'pre',
  transform: (code, id) => (id.endsWith('.ts') ? STEPS.reduce((text, step) => applyStep(text, step, id), code) : null),
};
