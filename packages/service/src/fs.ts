// For the files that every start of a service loads. An `import` of node:fs reads all of its lazy
// exports, and so loads several modules that they do not need.
export const {
  chmodSync,
  closeSync,
  fchownSync,
  fstatSync,
  lchownSync,
  linkSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  symlinkSync,
  unlinkSync,
  writeFileSync,
} = process.getBuiltinModule('node:fs');
