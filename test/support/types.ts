import { fileURLToPath } from 'node:url';
import ts from 'typescript';

/** What the compiler says of a file that uses the published types. */
export function typeProblemsIn(file: URL, types: string[] = []) {
  const options = { strict: true, module: ts.ModuleKind.NodeNext, types, skipLibCheck: true };
  const problems = ts.getPreEmitDiagnostics(ts.createProgram([fileURLToPath(file)], options));
  return problems.map((each) => ts.flattenDiagnosticMessageText(each.messageText, ' '));
}
