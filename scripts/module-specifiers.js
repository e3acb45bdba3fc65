import ts from 'typescript';

function isSpecifier(literal) {
  const { parent } = literal;
  if (ts.isCallExpression(parent)) return /^(import|require)$/.test(parent.expression.getText());
  return parent.moduleSpecifier === literal || ts.isImportTypeNode(parent.parent);
}

/**
 * The string literal of each import, re-export and `require` in a file, in order. It parses the file:
 * the compiler's quicker scan can take text in a template for an import.
 */
export function findSpecifiers(fileName, text) {
  const found = [];
  function visit(node) {
    if (ts.isStringLiteral(node) && isSpecifier(node)) found.push(node);
    node.forEachChild(visit);
  }
  visit(ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest, true));
  return found;
}
