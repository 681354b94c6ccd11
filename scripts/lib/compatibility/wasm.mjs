// Validates WebAssembly with only the features that the oldest browsers have.
import { feature, lacking } from "./data.mjs";

/** Binaryen's names, and the data's. A feature that is not here is refused. */
const NAMES = {
  BulkMemory: "bulk-memory-operations",
  BulkMemoryOpt: "bulk-memory-operations",
  CallIndirectOverlong: "reference-types",
  ExtendedConst: "extended-constant-expressions",
  Multivalue: "multi-value",
  MutableGlobals: "api.Global",
  NontrappingFPToInt: "non-trapping-float-to-int-conversions",
  ReferenceTypes: "reference-types",
  SIMD128: "fixed-width-SIMD",
  SignExt: "sign-extension-operations",
  TailCall: "tail-calls",
};

/**
 * Binaryen prints what it refuses.
 * @param {Uint8Array} bytes
 */
export async function runsEverywhere(bytes) {
  const { default: binaryen } = await import("binaryen");
  let allowed = 0;
  for (const [flag, name] of Object.entries(NAMES)) {
    const path = `webassembly.${name}`;
    if (!feature(path) || !(flag in binaryen.Features)) throw new Error(`${flag} or ${path} has been renamed.`);
    if (lacking(path).length === 0) allowed |= Reflect.get(binaryen.Features, flag);
  }
  const module = binaryen.readBinary(bytes);
  module.setFeatures(allowed);
  return Boolean(module.validate());
}
