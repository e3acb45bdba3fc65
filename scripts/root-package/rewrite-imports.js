import ts from 'typescript';

function isSpecifier(literal) {
  const { parent } = literal;
  if (ts.isCallExpression(parent)) return /^(import|require)$/.test(parent.expression.getText());
  return parent.moduleSpecifier === literal || ts.isImportTypeNode(parent.parent);
}

/**
 * Replaces each module specifier for which `replace` gives a text. It parses the file, because the
 * packages' names also occur in messages and in the keys of symbols, which must stay.
 */
export function rewriteImports(fileName, text, replace) {
  const edits = [];
  function visit(node) {
    const replacement = ts.isStringLiteral(node) && isSpecifier(node) && replace(node.text);
    if (replacement) edits.unshift([node.getStart() + 1, node.end - 1, replacement]);
    node.forEachChild(visit);
  }
  visit(ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest, true));
  return edits.reduce((all, [from, to, part]) => all.slice(0, from) + part + all.slice(to), text);
}
