// For Node: most documents are Unicode, and loading the library takes longer than loading this whole
// package, so it waits until a document needs it. See "imports" in package.json.
const load = (require) => ({
  labels: require('@exodus/bytes/encoding-lite.js'),
  singleByte: require('@exodus/bytes/single-byte.js'),
  multiByte: require('@exodus/bytes/multi-byte.js'),
});

/** Jest chooses this file although its `require` cannot load an ES module. Node's own can. */
function loadOutsideJest() {
  const { getBuiltinModule } = process.getBuiltinModule('node:vm').runInThisContext('process');
  const { labels, singleByte, multiByte } = load(
    getBuiltinModule('node:module').createRequire(__filename),
  );
  // The library accepts only its own realm's bytes, and a Buffer is such.
  const takeAnyBytes = (decode) => (bytes) => decode(Buffer.from(bytes));
  return {
    labels,
    singleByte: {
      ...singleByte,
      createSinglebyteDecoder: (...args) =>
        takeAnyBytes(singleByte.createSinglebyteDecoder(...args)),
    },
    multiByte: {
      ...multiByte,
      createMultibyteDecoder: (...args) => takeAnyBytes(multiByte.createMultibyteDecoder(...args)),
    },
  };
}

exports.loadEncodings = () => {
  try {
    return load(require);
  } catch (error) {
    if (error.code !== 'ERR_REQUIRE_ESM') throw error;
    return loadOutsideJest();
  }
};
