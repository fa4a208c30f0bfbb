import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { OURS, SIDES } from './sdks';

const pathOf = (name: string) => fileURLToPath(new URL(`programs/${name}.ts`, import.meta.url));

function compile(...names: string[]) {
  return ts.createProgram(names.map(pathOf), {
    strict: true,
    skipLibCheck: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    types: [],
  });
}

function errorsIn(program: ts.Program, name: string) {
  const host = { getCanonicalFileName: String, getCurrentDirectory: () => '', getNewLine: () => '\n' };
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(program, program.getSourceFile(pathOf(name))), host);
}

const program = compile('web', 'server', 'generics');
const checker = program.getTypeChecker();

/** The exports of a program's two imports, ours and then the official SDK, each by name. */
function importsOf(name: string) {
  return program
    .getSourceFile(pathOf(name))
    .statements.filter(ts.isImportDeclaration)
    .map(({ moduleSpecifier }) => checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier)))
    .map((symbols) => new Map(symbols.map((symbol) => [symbol.name, resolved(symbol)])));
}

const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

/** The types of the public members of a class, an interface or a value, by name. */
function membersOf(symbol: ts.Symbol) {
  const type =
    symbol.flags & ts.SymbolFlags.Type ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeOfSymbol(symbol);
  const hidden = ({ valueDeclaration }) =>
    valueDeclaration && ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  const members = type.getProperties().filter((member) => !hidden(member));
  return new Map(members.map((member) => [member.name, checker.getTypeOfSymbol(member)]));
}

/** A class with private members is assignable only to itself, so methods that return the API go by their parameters. */
function fits(mine: ts.Type, theirs: ts.Type) {
  const overloads = theirs.getCallSignatures();
  const returnsApi = overloads.some((each) =>
    /^(this|OpenFeature\w*API)/.test(checker.typeToString(each.getReturnType())),
  );
  if (!returnsApi) return checker.isTypeAssignableTo(mine, theirs);
  const takesArguments = (wanted: ts.Signature) => (candidate: ts.Signature) =>
    candidate.parameters.length === wanted.parameters.length &&
    wanted.parameters.every((_, index) =>
      checker.isTypeAssignableTo(wanted.getTypeParameterAtPosition(index), candidate.getTypeParameterAtPosition(index)),
    );
  return overloads.every((wanted) => mine.getCallSignatures().some(takesArguments(wanted)));
}

describe.each(SIDES)('the types of @halyard/%s', (side) => {
  const [ours, official] = importsOf(side);

  it('include every export of the official SDK, with each of its public members', () => {
    const names = (exports) =>
      [...official.keys()].flatMap((name) =>
        exports.has(name)
          ? [name, ...[...membersOf(exports.get(name)).keys()].map((member) => `${name}.${member}`)]
          : [],
      );
    expect(names(official)).toEqual(expect.arrayContaining(['Provider.metadata', 'OpenFeature.setProvider']));
    const present = new Set(names(ours));
    expect(names(official).filter((name) => !present.has(name))).toEqual([]);
  });

  it('let every member of the API and the providers stand in for the official one', () => {
    const misfits = ['OpenFeature', 'Client', 'MultiProvider', 'InMemoryProvider', 'NOOP_PROVIDER'].flatMap((name) => {
      const mine = membersOf(ours.get(name));
      return [...membersOf(official.get(name))]
        .filter(([member, type]) => !fits(mine.get(member), type))
        .map(([member]) => `${name}.${member}`);
    });
    // Each package has an emitter class of its own. Either is a provider's `events`.
    expect(misfits.filter((name) => !name.endsWith('.events'))).toEqual([]);
  });

  it('promise no member of the API or a client that is absent when it runs', () => {
    const { OpenFeature } = OURS[side];
    for (const [name, value] of Object.entries({ OpenFeature, Client: OpenFeature.getClient() })) {
      expect([...membersOf(ours.get(name)).keys()].filter((member) => !(member in value))).toEqual([]);
    }
  });

  it('accept official providers and hooks, and give a client that fits where theirs is wanted', () => {
    expect(errorsIn(program, side)).toBe('');
  });
});

it("1.4.4.1, 2.2.8.1, 4.2.2.3: details are generic, a provider's metadata is read-only, and variants are checked", () => {
  expect(errorsIn(program, 'generics')).toBe('');
});

it('narrows flag keys when @openfeature/core is augmented', () => {
  expect(errorsIn(compile('flag-keys', 'augmentation.d'), 'flag-keys')).toBe('');
});
