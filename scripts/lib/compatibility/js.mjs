// The features that scripts use. TypeScript tells which interface a name belongs to.
import { readFileSync } from "node:fs";
import { parse } from "acorn";
import ts from "typescript";
import { data, feature, lacking } from "./data.mjs";

const OWNERS = [
  ...Object.keys(data.api).map((name) => `api.${name}`),
  ...Object.keys(data.javascript.builtins).map((name) => `javascript.builtins.${name}`),
];

/**
 * @param {string} owner An interface, as TypeScript names it.
 * @param {string} name
 */
function pathsIn(owner, name) {
  const plain = owner.replace(/^Readonly|Constructor$|Object$(?<!^Object)/g, "");
  return [`api.${plain}.${name}`, `api.${plain}.${name}_static`, `javascript.builtins.${plain}.${name}`].filter(
    feature,
  );
}

/**
 * Where the owner is not known, as in what wasm-bindgen writes, a name passes if any interface has long had it.
 * @param {string} name
 */
function pathOfAnyOwner(name) {
  const paths = OWNERS.flatMap((owner) => [`${owner}.${name}`, `${owner}.${name}_static`]).filter(feature);
  return paths.find((path) => lacking(path).length === 0) ?? paths[0];
}

/**
 * @param {ts.Identifier} name
 * @param {ts.TypeChecker} checker
 * @param {ts.Program} program
 */
function pathOf(name, checker, program) {
  const { parent, text } = name;
  const access = ts.isPropertyAccessExpression(parent) && parent.name === name ? parent : undefined;
  const declaration = checker.getSymbolAtLocation(name)?.declarations?.[0];
  const isCall = access && ts.isCallExpression(access.parent) && access.parent.expression === access;
  if (!declaration) return isCall ? pathOfAnyOwner(text) : undefined;
  const isOurs =
    ts.isIndexSignatureDeclaration(declaration) || !program.isSourceFileDefaultLibrary(declaration.getSourceFile());
  if (isOurs) return undefined;
  if (!access) return [`api.${text}`, `javascript.builtins.${text}`, `api.Window.${text}`].find(feature);
  const declared = ts.isInterfaceDeclaration(declaration.parent) ? declaration.parent.name.text : "";
  const owners = [
    declared,
    access.expression.getText(),
    checker.getTypeAtLocation(access.expression).symbol?.name ?? "",
  ];
  return owners.flatMap((owner) => pathsIn(owner, text))[0] ?? pathOfAnyOwner(text);
}

/**
 * Throws on syntax newer than ES2022, all of which the oldest browsers have.
 * @param {string[]} files
 */
export function jsFeatures(files) {
  const lib = ["lib.esnext.d.ts", "lib.dom.d.ts", "lib.dom.iterable.d.ts", "lib.webworker.d.ts"];
  const program = ts.createProgram(files, {
    allowJs: true,
    strict: true,
    lib,
    types: [],
    target: ts.ScriptTarget.ESNext,
  });
  const checker = program.getTypeChecker();
  return files.flatMap((file) => {
    parse(readFileSync(file, "utf8"), { ecmaVersion: 2022, sourceType: "module" });
    /** @type {{ file: string, path: string }[]} */
    const used = [];
    const visit = (/** @type {ts.Node} */ node) => {
      const path = ts.isIdentifier(node) && pathOf(node, checker, program);
      if (path) used.push({ file, path });
      ts.forEachChild(node, visit);
    };
    program.getSourceFile(file)?.forEachChild(visit);
    return used;
  });
}
