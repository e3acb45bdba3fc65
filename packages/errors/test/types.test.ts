import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

test('the published types accept and refuse what support/usage.ts says', () => {
  const file = fileURLToPath(new URL('support/usage.ts', import.meta.url));
  const options = { strict: true, module: ts.ModuleKind.NodeNext, types: [], skipLibCheck: true };
  const problems = ts.getPreEmitDiagnostics(ts.createProgram([file], options));
  expect(problems.map((each) => ts.flattenDiagnosticMessageText(each.messageText, ' '))).toEqual(
    [],
  );
});
