// For each language, a little code and the colour that some of its words must have.
export const SAMPLES = {
  jsx: [
    'const a = <p id="x" on={() => go({ b: 1 })}>It\'s {n}<br /></p>;\nreturn 2;',
    { '<p': 'keyword', id: 'type', '"x"': 'string', 1: 'number', "It's": '', return: 'keyword', 2: 'number' },
  ],
  tsx: [
    'const id = <T,>(a: T) => a < b;\nconst c = (\n  <>\n    {list.map((x) => <Row key={x} />)}\n  </>\n);\nlet d = "e";',
    { '<Row': 'keyword', key: 'type', let: 'keyword', '"e"': 'string' },
  ],
  js: [
    'const a = `\n  <p>${b}\n`;\n/*\n<div>\n*/\nlet c = 1;',
    { '<p>': 'string', '<div>': 'comment', let: 'keyword' },
  ],
  html: [
    '<style>\n  p { margin: 4px }\n</style>\n<script src="a.js"></script>\n<p>if so</p>\n<script>let b = 1</script>\n<div>',
    { '4px': 'number', 'if so': '', let: 'keyword', div: 'keyword' },
  ],
  vue: [
    '<template>\n  <p :a="b">{{ n + 1 }}</p>\n</template>\n<script setup lang="ts">\nconst n = 2\n</script>',
    { 1: 'number', const: 'keyword' },
  ],
  svelte: [
    '<script>\n  let n = 0;\n</script>\n{#if n > 1}\n  <b on:click={() => go(2)}>so</b>\n{/if}',
    { let: 'keyword', '#if': 'keyword', 2: 'number', so: '' },
  ],
  jinja: ['<ul>{% for a in b %}<li>{{ a }}</li>{% endfor %}</ul>', { ul: 'keyword', endfor: 'keyword' }],
  php: [
    '<h1>if so</h1>\n<?php\n# Greet.\necho $name . "!";\n?>\n<p>for you</p>',
    { 'if so': '', '# Greet.': 'comment', echo: 'keyword', $name: 'type', 'for you': '' },
  ],
  phtml: ["function add($a) { return 'b'; }", { function: 'keyword', add: 'function', "'b'": 'string' }],
  bash: [
    'pip install --user top | jq .a # Once.\nif true; then docker-compose up; fi',
    {
      pip: 'function',
      install: '',
      top: '',
      '--user': 'type',
      jq: 'function',
      if: 'keyword',
      'docker-compose': 'function',
    },
  ],
  console: [
    "$ cargo run --release\nIt's done for now\nme@box:~$ ls",
    { cargo: 'function', '--release': 'type', "It's done for now": '', ls: 'function' },
  ],
  batch: [
    '@echo off\nREM Copy.\nset N=%1\nxcopy "a" /y',
    { echo: 'keyword', 'REM Copy.': 'comment', '%1': 'type', xcopy: 'function' },
  ],
  powershell: ['if ($a) { Write-Host "b" }', { if: 'keyword', '"b"': 'string' }],
  vba: ['Sub Go()\n  \' Greet.\n  MsgBox "Hi"\nEnd Sub', { Sub: 'keyword', "' Greet.": 'comment', '"Hi"': 'string' }],
  asm: [
    'start:\n  mov eax, 0x1F ; Load.',
    { 'start:': 'function', mov: 'keyword', eax: 'type', '0x1F': 'number', '; Load.': 'comment' },
  ],
  kotlin: ['fun go() = "a"', { fun: 'keyword', '"a"': 'string' }],
  dart: ["final a = 'b';", { final: 'keyword', "'b'": 'string' }],
  swift: ['let a = "b"', { let: 'keyword', '"b"': 'string' }],
  solidity: [
    'contract Bank {\n  /* One\n  sum. */ uint256 public total = 1;\n}',
    { contract: 'keyword', 'sum.': 'comment', uint256: 'type', 1: 'number' },
  ],
  zig: ['const std = @import("std");', { const: 'keyword', '@import': 'function', '"std"': 'string' }],
  elixir: [
    'defmodule Shop do\n  def buy(x), do: {:ok, "a #{x}"}\nend',
    { defmodule: 'keyword', Shop: 'type', ':ok': 'number', '#{x}': 'string' },
  ],
  gdscript: [
    'extends Node\nfunc _ready():\n\tvar format = 1 # One.',
    { extends: 'keyword', _ready: 'function', format: '', '# One.': 'comment' },
  ],
  matlab: ['for i = 1:3 % Thrice.\nend', { for: 'keyword', '% Thrice.': 'comment' }],
  r: ['if (a) b <- "c"', { if: 'keyword', '"c"': 'string' }],
  graphql: ['query Find($id: ID) { user(id: 1) { name } }', { query: 'keyword', $id: 'type', user: 'function' }],
  terraform: [
    'resource "bucket" "logs" {\n  size = 3\n}',
    { resource: 'keyword', '"logs"': 'string', size: 'function', 3: 'number' },
  ],
  makefile: [
    'CC := gcc\nall: main.o\n\t$(LD) -o $@ # Link.',
    { CC: 'type', all: 'function', '$(LD)': 'type', '# Link.': 'comment' },
  ],
  dockerfile: ['FROM node\n# Build.', { FROM: 'keyword', '# Build.': 'comment' }],
  env: [
    '# Keys.\nPORT=80\nURL=http://a.invalid/#b',
    { '# Keys.': 'comment', PORT: 'function', 80: 'number', '#b': '' },
  ],
  ini: ['[main]\n; Size.\nsize = 3', { '[main]': 'keyword', '; Size.': 'comment', size: 'function' }],
  latex: ['\\section{One} % Two.', { '\\section': 'keyword', '% Two.': 'comment' }],
  diff: ['-old\n+new', { '-old': 'deleted', '+new': 'string' }],
  markdown: [
    '# Title\n- Use `this`, [here](a.md)\n```\n# code\n```\nplain',
    { '# Title': 'keyword', '`this`': 'string', '[here]': 'function', '# code': 'string', plain: '' },
  ],
  csv: ['name,city\n"Lee, A",Oslo', { name: 'function', '"Lee, A"': 'function', city: 'string', Oslo: 'string' }],
};
