// Compares the public API of the built packages with the report in api/. With --write, it writes the report.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { compile, conclude, packages, publicEntries, read, root } from './repository';

const entries = publicEntries(root);
const program = compile(entries.map(({ file }) => file));
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });
const problems: string[] = [];

const isOurs = (node: ts.Node): boolean => !node.getSourceFile().fileName.includes('node_modules');
const print = (node: ts.Node): string =>
  printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/^(export )?(declare )?/, '');
const isPublic = (node: ts.Declaration): boolean =>
  !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier);

function requireTooltip(name: string, symbol: ts.Symbol): void {
  if (symbol.getDocumentationComment(checker).length === 0) problems.push(`${name} has no tooltip.`);
}

/** A class or interface with its public members, those that it inherits from our own types included. */
function withMembers(symbol: ts.Symbol, node: ts.ClassDeclaration | ts.InterfaceDeclaration, named: boolean): string {
  const inherited = checker
    .getDeclaredTypeOfSymbol(symbol)
    .getProperties()
    .filter(({ name }) => name !== '#private');
  const members = inherited.filter(({ declarations }) => declarations?.every((each) => isOurs(each) && isPublic(each)));
  if (named) for (const member of members) requireTooltip(`${symbol.name}.${member.name}`, member);
  const statics = [...node.members].filter(
    (member) =>
      isPublic(member) &&
      (ts.isConstructorDeclaration(member) || ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static),
  );
  const lines = [...statics, ...members.flatMap(({ declarations = [] }) => declarations)].map(print);
  return [print(node).split('\n')[0], ...lines.map((line) => line.replace(/^/gm, '    ')), '}'].join('\n');
}

/** The types of ours that a declaration names. They shape the API, whether or not they are exported. */
function mentioned(node: ts.Node, found: Set<ts.Symbol>): void {
  const symbol = ts.isTypeReferenceNode(node) ? resolve(checker.getSymbolAtLocation(node.typeName)) : undefined;
  if (
    symbol?.declarations?.some(
      (each) => isOurs(each) && (ts.isTypeAliasDeclaration(each) || ts.isInterfaceDeclaration(each)),
    )
  )
    found.add(symbol);
  if (isPublic(node as ts.Declaration)) ts.forEachChild(node, (child) => mentioned(child, found));
}

function resolve(symbol: ts.Symbol | undefined): ts.Symbol | undefined {
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

function describe(file: string, described: Set<ts.Symbol>): string {
  const module = checker.getSymbolAtLocation(program.getSourceFile(file) as ts.SourceFile);
  const exported = (module ? checker.getExportsOfModule(module) : []).sort((a, b) => (a.name < b.name ? -1 : 1));
  const symbols = new Set(exported.map((each) => resolve(each) as ts.Symbol));
  const names = new Set(symbols);
  const parts = [`exports: ${exported.map(({ name }) => `\n    ${name}`).join('') || 'none'}`];
  for (const symbol of symbols) {
    const declarations = symbol.declarations?.filter(isOurs) ?? [];
    if (described.has(symbol) || declarations.length === 0) continue;
    described.add(symbol);
    if (names.has(symbol)) requireTooltip(symbol.name, symbol);
    for (const node of declarations) {
      mentioned(node, symbols);
      const text =
        ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node)
          ? withMembers(symbol, node, names.has(symbol))
          : print(node);
      if (/\bany\b/.test(text)) problems.push(`${symbol.name} has an any in its type.`);
      parts.push(text);
    }
  }
  return parts.join('\n\n');
}

// A name is described where it first appears, so that what a package re-exports is only listed.
const described = new Set<ts.Symbol>();
for (const name of packages.toSorted(
  (a, b) => Number(a === 'react' || a === 'ofrep') - Number(b === 'react' || b === 'ofrep'),
)) {
  const sections = entries
    .filter((entry) => entry.name === name)
    .map(({ specifier, file }) => `== ${specifier} ==\n\n${describe(file, described)}\n`);
  const [path, report] = [`api/${name}.txt`, sections.join('\n')];
  if (process.argv.includes('--write')) {
    mkdirSync(join(root, 'api'), { recursive: true });
    writeFileSync(join(root, path), report);
  } else if (!existsSync(join(root, path)) || read(path) !== report) {
    problems.push(
      `The public API differs from ${path}. If that is intended, run \`npm run api\` and commit the result.`,
    );
  }
}

conclude(
  [...new Set(problems)],
  `API: ${entries.length} entry points match their report, and every name has a tooltip.`,
);
