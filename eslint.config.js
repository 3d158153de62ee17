import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const forbidImports = (regex, message) => ({ 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] });

export default defineConfig(
  { ignores: ['dist'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node, ...globals.mocha } } },
  {
    files: ['src/**', 'components/**', 'demo/**/*.ts'],
    extends: [lit.configs['flat/recommended']],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['components/**'],
    rules: {
      ...forbidImports('unsafe-html|unsafe-svg|style-map', 'Model output is data, and pages may forbid inline styles.'),
      'no-restricted-properties': ['error', { property: 'innerHTML', message: 'Build DOM from nodes.' }],
    },
  },
  {
    files: ['src/**'],
    rules: {
      ...forbidImports('/components/|^lit', 'src/ runs without a DOM.'),
      'no-restricted-globals': ['error', 'document', 'window'],
    },
  },
  { files: ['src/core/**'], rules: forbidImports('^(?!\\./)', 'src/core/ imports nothing from outside itself.') },
  // Chai's assertions are property reads.
  { files: ['test/**'], rules: { '@typescript-eslint/no-unused-expressions': 'off' } },
);
