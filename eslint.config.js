import comments from '@eslint-community/eslint-plugin-eslint-comments';
import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import structure from './scripts/lint/plugin.js';

const SOURCE = ['src/**/*.ts', 'components/**/*.ts'];

export default defineConfig(
  { ignores: ['**/dist', '**/.next', '**/.venv', '**/next-env.d.ts'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node, ...globals.mocha } },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    plugins: { comments, structure },
    rules: { 'comments/require-description': ['error', { ignore: ['eslint-enable', 'global'] }] },
  },
  {
    name: 'Plain code',
    files: [...SOURCE, 'demo/**/*.ts'],
    extends: [lit.configs['flat/recommended']],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      'no-cond-assign': ['error', 'always'],
      'no-multi-assign': 'error',
      'no-nested-ternary': 'error',
      'no-return-assign': ['error', 'always'],
      'no-sequences': ['error', { allowInParentheses: false }],
    },
  },
  {
    name: 'Rules that need types',
    files: SOURCE,
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  {
    name: 'Layers, whose order is in scripts/lint/layers.js',
    files: SOURCE,
    rules: { 'structure/layers': 'error', 'structure/no-circles': 'error' },
  },
  {
    name: 'Tests mirror the source',
    files: ['test/{src,components}/**/*.test.ts'],
    rules: { 'structure/tests-mirror-source': 'error' },
  },
  {
    name: 'Text stays text',
    files: ['components/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: 'unsafe-html|unsafe-svg|style-map',
              message: 'Model output is data, and pages may forbid inline styles.',
            },
          ],
        },
      ],
      'no-restricted-properties': ['error', { property: 'innerHTML', message: 'Build DOM from nodes.' }],
    },
  },
  {
    name: 'src/ has no DOM',
    files: ['src/**'],
    rules: {
      'no-restricted-globals': ['error', 'document', 'window', 'customElements', 'DOMParser', 'Element', 'HTMLElement'],
    },
  },
  // Chai's assertions are property reads.
  { files: ['test/**'], rules: { '@typescript-eslint/no-unused-expressions': 'off' } },
);
