declare module "@mradomski/fast-solidity-parser/inlineBinary.js" {
  const binary: { wasmBase64: string };
  export default binary;
}

declare module "@mradomski/fast-solidity-parser/Deserializer.js" {
  export default class Deserializer {
    constructor(text: string, tree: DataView, options: { range: boolean });
    popSourceUnit(): unknown;
  }
}

/** The part of the WebAssembly interface in use; TypeScript declares it only with the browser's types. */
declare namespace WebAssembly {
  const Module: new (bytes: Uint8Array) => object;
  const Instance: new (module: object, imports: object) => { exports: unknown };
}
