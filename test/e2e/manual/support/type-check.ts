// Type-checks samples against the built package, all in one program.
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { ROOT, type Sample } from '../../../support/manual.js';

const SUPPORT = join(ROOT, 'test/e2e/manual/support');

/** Not strict, because a sample leaves out the checks for `null` that would only distract from it. */
const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.ReactJSX,
  types: ['node'],
  strict: false,
  allowJs: true,
  checkJs: true,
  skipLibCheck: true,
  noEmit: true,
};

/** The kit types a server's own JSON as `unknown`. A sample is JavaScript, so it reads such a field without a cast. */
const READS_UNTYPED_JSON = /Property '\w+' does not exist on type '(unknown|\{\})'\.$/;

/** Each page has a folder, so that its samples can import each other. Inside the project, the kit resolves by its name. */
const pathOf = ({ page, file, language }: Sample, index: number): string =>
  join(SUPPORT, page, file ?? `sample-${index}.${language}`);

/** The compiler's complaints about each sample. */
export function typeErrorsOf(samples: Sample[]): Map<Sample, string[]> {
  const files = new Map(samples.map((sample, index) => [pathOf(sample, index), sample]));
  const folders = new Set([...files.keys()].map((path) => dirname(path)));
  const host = ts.createCompilerHost(OPTIONS);
  host.readFile = (path) => files.get(resolve(path))?.code ?? ts.sys.readFile(path);
  host.fileExists = (path) => files.has(resolve(path)) || ts.sys.fileExists(path);
  host.directoryExists = (path) => folders.has(resolve(path)) || ts.sys.directoryExists(path);

  const declarations = ['reader.d.ts', 'packages.d.ts'].map((name) => join(SUPPORT, name));
  const program = ts.createProgram([...declarations, ...files.keys()], OPTIONS, host);
  const errorsIn = (file: ts.SourceFile): string[] =>
    [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start, messageText }) => {
        const { line } = file.getLineAndCharacterOfPosition(start);
        return `Line ${line + 1}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
      },
    );
  return new Map(
    [...files].map(([path, sample]) => [
      sample,
      errorsIn(program.getSourceFile(path)).filter((error) => !READS_UNTYPED_JSON.test(error)),
    ]),
  );
}
