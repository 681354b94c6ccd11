// The features that a style sheet uses.
import { parse, walk } from "css-tree";
import postcss from "postcss";
import nesting from "postcss-nesting";
import { data, feature } from "./data.mjs";

/** Functions by name, wherever the data files them. */
const functions = new Map();
/** @param {string} path */
function listFunctions(path) {
  for (const name of Object.keys(feature(path) ?? {}).filter((name) => name !== "__compat")) {
    const isFunction = feature(`${path}.${name}`)?.__compat?.description?.includes(`${name}()`);
    if (isFunction && !functions.has(name)) functions.set(name, `${path}.${name}`);
    listFunctions(`${path}.${name}`);
  }
}
listFunctions("css.types");

/** Units that the data files together. */
const UNIT_FAMILIES = {
  container_query_length_units: /^cq/,
  viewport_percentage_units_dynamic: /^dv/,
  viewport_percentage_units_large: /^lv/,
  viewport_percentage_units_small: /^sv/,
};

/**
 * @param {import("css-tree").CssNode} node
 * @param {string | undefined} property Of the declaration that the node is in.
 * @param {string | undefined} rule The at-rule that the node is in.
 */
function pathOf(node, property, rule) {
  switch (node.type) {
    case "Atrule":
      return `css.at-rules.${node.name}`;
    case "Declaration":
      return `css.${rule === "font-face" ? "at-rules.font-face" : "properties"}.${node.property}`;
    case "Dimension":
      return `css.types.length.${Object.entries(UNIT_FAMILIES).find(([, units]) => units.test(node.unit))?.[0] ?? node.unit}`;
    case "Feature":
      return `css.at-rules.${rule}.${node.name}`;
    case "FeatureRange":
      return "css.at-rules.media.range_syntax";
    case "Function":
      return functions.get(node.name);
    case "Identifier":
      if (node.name === "from" && property) return "css.types.color.rgb.relative_syntax";
      return property && property in data.css.properties ? `css.properties.${property}.${node.name}` : undefined;
    case "PseudoClassSelector":
    case "PseudoElementSelector":
      return `css.selectors.${node.name}`;
  }
}

/**
 * Nesting is left out, as the build writes it out; so is what stands behind an `@supports`.
 * @param {string} source
 */
export function cssFeatures(source) {
  const flat = postcss([nesting()]).process(source, { from: undefined }).css;
  /** @type {{ path: string, isPrefixed: boolean }[]} */
  const used = [];
  walk(parse(flat, { parseCustomProperty: true }), function (node) {
    if (node.type === "Atrule" && node.name === "supports") return walk.skip;
    const property = node.type === "Declaration" ? node.property : this.declaration?.property;
    const isPrefixed = Boolean(
      this.block?.children.some((other) => other.type === "Declaration" && other.property === `-webkit-${property}`),
    );
    const path = pathOf(node, property, this.atrule?.name);
    if (path) used.push({ path, isPrefixed });
  });
  return used;
}
