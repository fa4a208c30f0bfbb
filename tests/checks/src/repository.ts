import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

export const root: string = fileURLToPath(new URL('../../..', import.meta.url));

/** This package's folder. It depends on everything that the docs import. */
export const here: string = fileURLToPath(new URL('..', import.meta.url));

export const packages: readonly string[] = readdirSync(join(root, 'packages'));

export function read(path: string): string {
  return readFileSync(join(root, path), 'utf8');
}

/** Each public entry of a checkout's packages, with the file of its built types. */
export function publicEntries(checkout: string): { name: string; specifier: string; file: string }[] {
  return readdirSync(join(checkout, 'packages')).flatMap((name) => {
    const folder = join(checkout, 'packages', name);
    const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as {
      exports: Record<string, { import?: { types: string } }>;
    };
    return Object.entries(exports).flatMap(([path, target]) =>
      target.import && path !== './internal'
        ? { name, specifier: `@halyard/${name}${path.slice(1)}`, file: join(folder, target.import.types) }
        : [],
    );
  });
}

/** A strict program, as an application would compile it. `sources` are files that exist only here. */
export function compile(files: readonly string[], sources: ReadonlyMap<string, string> = new Map()): ts.Program {
  const options: ts.CompilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    moduleDetection: ts.ModuleDetectionKind.Force,
    jsx: ts.JsxEmit.ReactJSX,
    types: ['node'],
    typeRoots: [join(root, 'node_modules/@types')],
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => sources.get(file) ?? ts.sys.readFile(file);
  return ts.createProgram(files, options, host);
}

/** Prints a check's outcome. Any problem makes the process exit with 1. */
export function conclude(problems: readonly string[], summary: string): void {
  for (const problem of problems) console.error(problem);
  if (problems.length > 0) process.exitCode = 1;
  else console.log(summary);
}
