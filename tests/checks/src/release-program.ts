// Prints a program that uses every public name, member and overload of a release, with that release's types spelt out.
// It is made once per release, from a built checkout, and from then on has to compile against the current packages:
//   tsx tests/checks/src/release-program.ts <checkout> > tests/checks/releases/<number>.txt
import ts from 'typescript';
import { compile, publicEntries } from './repository';

type Shape = ts.ClassDeclaration | ts.InterfaceDeclaration;
/** What to write for a base's type parameters, and for `this`. */
type Substitutes = ReadonlyMap<ts.Symbol | 'this', string>;

// A name is used under the first entry that has it, which should not be one that passes it on.
const entries = publicEntries(process.argv[2] as string).toSorted(
  (a, b) => Number(a.name === 'react') - Number(b.name === 'react'),
);
const program = compile(entries.map(({ file }) => file));
const checker = program.getTypeChecker();

const resolve = (symbol: ts.Symbol): ts.Symbol =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const isOurs = (node: ts.Node): boolean => !node.getSourceFile().fileName.includes('node_modules');
const has = (node: ts.Declaration, flags: ts.ModifierFlags): boolean => !!(ts.getCombinedModifierFlags(node) & flags);
const isShape = (node: ts.Node): node is Shape => ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node);

const lines: string[] = [];
const publicNames = new Map<ts.Symbol, string>();
const copies = new Map<ts.Symbol, string>();

/** Declares a type again as the release had it, and returns the name of that copy. */
function copyOf(symbol: ts.Symbol): string {
  const known = copies.get(symbol);
  if (known) return known;
  const name = `${symbol.name}_${copies.size}`;
  copies.set(symbol, name);
  for (const node of symbol.declarations ?? []) {
    // A class with private members fits no copy of itself. All that a program can name of it is its base.
    const base = ts.isClassDeclaration(node) && node.heritageClauses?.[0]?.types[0];
    if (base) lines.push(`type ${name}<${generics(node).declared.join(', ')}> = ${spell(base)};`);
    else
      lines.push(
        spell(node).replace(
          /^(export )?(declare )?(.*?(?:type|interface|class|const|function)) [\w$]+/,
          `declare $3 ${name}`,
        ),
      );
  }
  return name;
}

function nameOf(identifier: ts.Identifier, substitutes: Substitutes): string {
  const local = checker.getSymbolAtLocation(identifier) as ts.Symbol;
  const symbol = resolve(local);
  const known = substitutes.get(symbol) ?? publicNames.get(symbol);
  if (known) return known;
  const [node] = symbol.declarations ?? [];
  if (node && isOurs(node) && ts.isSourceFile(ts.isVariableDeclaration(node) ? node.parent.parent.parent : node.parent))
    return copyOf(symbol);
  const origin = local.declarations?.[0];
  const from = ts.findAncestor(origin, ts.isImportDeclaration)?.moduleSpecifier.getText();
  if (!from) return identifier.text;
  return origin && ts.isImportSpecifier(origin) ? `import(${from}).${symbol.name}` : `import(${from})`;
}

/** A node's text on one line, in which each name leads to the current package or to a copy. */
function spell(node: ts.Node, substitutes: Substitutes = new Map()): string {
  if (node.kind === ts.SyntaxKind.ThisType) return substitutes.get('this') ?? 'this';
  if (ts.isIdentifier(node)) {
    const { parent } = node;
    const refers =
      ts.isTypeReferenceNode(parent) || ts.isExpressionWithTypeArguments(parent) || ts.isTypeQueryNode(parent);
    return refers || (ts.isQualifiedName(parent) && parent.left === node) ? nameOf(node, substitutes) : node.text;
  }
  const children = node.getChildren().filter((child) => !ts.isJSDoc(child));
  if (children.length === 0) return node.getText();
  return children
    .map((child, index) => (index && child.getStart() > child.pos ? ' ' : '') + spell(child, substitutes))
    .join('');
}

/** The type parameters of a node: as they are declared, and as they are passed on. */
function generics(node: { typeParameters?: readonly ts.TypeParameterDeclaration[] }, substitutes?: Substitutes) {
  const all = node.typeParameters ?? [];
  const declared = all.map(
    ({ name, constraint }) => name.text + (constraint ? ` extends ${spell(constraint, substitutes)}` : ''),
  );
  return { declared, passed: all.length ? `<${all.map(({ name }) => name.text).join(', ')}>` : '' };
}

function use(label: string, typeParameters: string[], parameters: string[], result: string, body: string): void {
  const declared = typeParameters.length ? `<${typeParameters.join(', ')}>` : '';
  lines.push(`/* ${label} */ (${declared}(${parameters.join(', ')}): ${result} => ${body});`);
}

interface Owner {
  readonly typeParameters: string[];
  readonly self: string[];
  readonly substitutes: Substitutes;
}

/** Calls one overload with all of its arguments, and with only those that it requires. */
function call(label: string, callee: string, node: ts.SignatureDeclaration, owner: Owner, result = 'unknown'): void {
  const { declared, passed } = generics(node, owner.substitutes);
  const required = node.parameters.filter((each) => !each.questionToken);
  for (const parameters of required.length < node.parameters.length ? [node.parameters, required] : [required]) {
    const names = parameters.map((each, index) => `${each.dotDotDotToken ? '...' : ''}a${index}`);
    const typed = parameters.map(
      (each, index) =>
        `${names[index]}${each.questionToken ? '?' : ''}: ${spell(each.type as ts.Node, owner.substitutes)}`,
    );
    const returned = node.type ? spell(node.type, owner.substitutes) : result;
    use(
      label,
      [...owner.typeParameters, ...declared],
      [...owner.self, ...typed],
      returned,
      `${callee}${passed}(${names.join(', ')})`,
    );
  }
}

/** Uses each public member of a class or an interface, and of its bases that have no public name. */
function useMembers(name: string, node: Shape, owner: Owner, overridden: ReadonlySet<string>): void {
  const { typeParameters, self, substitutes } = owner;
  const own = new Set(overridden);
  for (const member of node.members) {
    const key = member.name?.getText();
    if (
      !key ||
      key.startsWith('#') ||
      overridden.has(key) ||
      has(member, ts.ModifierFlags.NonPublicAccessibilityModifier)
    )
      continue;
    own.add(key);
    const target = has(member, ts.ModifierFlags.Static) ? name : 'self';
    const access = /^[\w$]+$/.test(key) ? `${target}.${key}` : `${target}[${key.replace(/^\[|\]$/g, '')}]`;
    const { type, questionToken } = member as ts.PropertySignature;
    const label = `${name}.${key}`;
    if (ts.isMethodDeclaration(member) || ts.isMethodSignature(member)) {
      call(label, access + (questionToken ? '!' : ''), member, owner);
    } else {
      const read = type ? spell(type, substitutes) : 'unknown';
      use(label, typeParameters, self, questionToken ? `(${read}) | undefined` : read, access);
      const writable = type && !ts.isGetAccessor(member) && !has(member, ts.ModifierFlags.Readonly);
      if (writable) use(`${label} =`, typeParameters, [...self, `value: ${read}`], 'unknown', `(${access} = value)`);
    }
  }
  for (const base of node.heritageClauses?.flatMap(({ types }) => [...types]) ?? []) {
    const symbol = resolve(checker.getSymbolAtLocation(base.expression) as ts.Symbol);
    const shape = symbol.declarations?.find(isShape);
    if (!shape || !isOurs(shape) || publicNames.has(symbol)) {
      use(`${name} as ${symbol.name}`, typeParameters, self, spell(base, substitutes), 'self');
      continue;
    }
    const inner = new Map(substitutes);
    shape.typeParameters?.forEach((parameter, index) => {
      const argument = (base.typeArguments?.[index] ?? parameter.default) as ts.Node;
      inner.set(checker.getSymbolAtLocation(parameter.name) as ts.Symbol, spell(argument, substitutes));
    });
    useMembers(name, shape, { ...owner, substitutes: inner }, own);
  }
}

function useDeclaration(name: string, symbol: ts.Symbol, node: ts.Declaration): void {
  // The compiler cannot compare two copies of its conditional types. The tests of typed flags check what it infers.
  if (symbol.name === 'defineFlags') return;
  if (ts.isFunctionDeclaration(node)) {
    call(name, name, node, { typeParameters: [], self: [], substitutes: new Map() });
    return;
  }
  if (ts.isVariableDeclaration(node)) use(name, [], [], node.type ? spell(node.type) : 'unknown', name);
  if (!isShape(node) && !ts.isTypeAliasDeclaration(node)) return;

  const { declared: typeParameters, passed } = generics(node);
  const type = name + passed;
  const owner: Owner = { typeParameters, self: [`self: ${type}`], substitutes: new Map([['this', type]]) };
  if (ts.isClassDeclaration(node)) {
    for (const member of node.members.filter(ts.isConstructorDeclaration)) {
      if (has(member, ts.ModifierFlags.NonPublicAccessibilityModifier)) continue;
      call(`new ${name}`, `new ${type}`, member, { ...owner, self: [] }, type);
    }
  } else {
    // What a program made to fit the release's type still fits.
    use(`a ${name}`, typeParameters, [`value: ${copyOf(symbol)}${passed}`], type, 'value');
  }
  if (isShape(node)) useMembers(name, node, owner, new Set());
  else use(name, typeParameters, owner.self, copyOf(symbol) + passed, 'self');
}

const imports = entries.map(({ specifier, file }) => {
  const namespace = specifier.replace('@halyard/', '').replaceAll('/', '_');
  const module = checker.getSymbolAtLocation(program.getSourceFile(file) as ts.SourceFile);
  const aliases: string[] = [];
  const values: string[] = [];
  for (const exported of module ? checker.getExportsOfModule(module) : []) {
    const [symbol, name] = [resolve(exported), `${namespace}.${exported.name}`];
    if (!publicNames.has(symbol)) publicNames.set(symbol, name);
    aliases.push(`${exported.name} as ${namespace}_${exported.name}`);
    if (symbol.flags & ts.SymbolFlags.Value) values.push(name);
  }
  lines.push(
    `/* ${specifier} */ import type { ${aliases.join(', ')} } from '${specifier}';`,
    `/* ${specifier} */ [${values.join(', ')}];`,
  );
  return `import * as ${namespace} from '${specifier}';`;
});

for (const [symbol, name] of publicNames) {
  for (const node of symbol.declarations?.filter(isOurs) ?? []) useDeclaration(name, symbol, node);
}
console.log([...imports, ...lines].join('\n'));
