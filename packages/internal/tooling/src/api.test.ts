// The exported API, as it is in the built declarations. A released line of a snapshot may not be changed
// in a way that breaks a program; after adding to the API, update them with `npx vitest run api -u`.
import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { published } from './packages.js';

const entries = published.flatMap(({ folder, path, manifest }) =>
  Object.entries(manifest.exports)
    .filter(([, target]) => target.import)
    .map(([subpath, target]) => ({
      name: `${folder}${subpath.slice(1).replace('/', '-')}`,
      path,
      types: join(path, target.import.types),
    })),
);
const program = ts.createProgram(
  entries.map(({ types }) => types),
  { module: ts.ModuleKind.NodeNext, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

/** The exports, and every type of the same package that they mention. */
function describeApi({ path, types }) {
  const resolve = (symbol) =>
    symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)));
  const statements = new Set();

  function add(symbol) {
    for (const declaration of resolve(symbol)?.declarations ?? []) {
      const statement = ts.findAncestor(declaration, (node) => node.parent && ts.isSourceFile(node.parent));
      if (statement?.getSourceFile().fileName.startsWith(join(path, 'dist').replaceAll('\\', '/')))
        statements.add(statement);
    }
  }
  const visit = (node) =>
    void (ts.isIdentifier(node) ? add(checker.getSymbolAtLocation(node)) : ts.forEachChild(node, visit));
  exported.forEach(add);
  for (const statement of statements) visit(statement);

  const printed = [...statements].map((node) =>
    printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()),
  );
  return `exports: ${exported
    .map(({ name }) => name)
    .sort()
    .join(', ')}\n\n${printed.sort().join('\n\n')}\n`;
}

it.each(entries)('$name exports what its snapshot says', async (entry) => {
  await expect(describeApi(entry)).toMatchFileSnapshot(`../api/${entry.name}.txt`);
});
