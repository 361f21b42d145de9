import { dirname, relative, resolve, sep } from "node:path";

/** The top of `server/src`. Each may import those after it. */
const LAYERS = [
  "cli",
  "lsp",
  "index",
  "library",
  "features",
  "model",
  "synths",
  "protocol",
  "notation",
  "theory",
  "math",
];

/** Holds the map in docs/architecture.md. */
export const layers = {
  meta: {
    type: "problem",
    messages: {
      upward: "Imports point one way, and {{from}} lies below {{to}}.",
      inside: "Use the feature {{feature}} through its index.ts.",
      onlyProtocol: "Client and server share the protocol, and nothing else.",
      unplaced: "A file belongs in one of the layers, and under features in a feature's folder.",
    },
  },
  create(context) {
    const from = placeOf(context.filename.replace(/\.tsx?$/, ""), context.cwd);
    const check = ({ source }) => {
      if (typeof source?.value !== "string" || !source.value.startsWith(".")) return;
      const breach = breachOf(from, placeOf(resolve(dirname(context.filename), source.value), context.cwd));
      if (breach) context.report({ node: source, ...breach });
    };
    return {
      "ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration": check,
      Program(node) {
        const isPlaced = LAYERS.includes(from.layer) && (from.layer !== "features" || from.file !== undefined);
        if (from.side === "server" && !isPlaced) context.report({ node, messageId: "unplaced" });
      },
    };
  },
};

function placeOf(path, root) {
  const [side, , layer, feature, file] = relative(root, path).split(sep);
  return { side, layer, feature, file };
}

function breachOf(from, to) {
  if (to.side === "client") return from.side === "client" ? undefined : { messageId: "onlyProtocol" };
  if (to.side !== "server") return undefined;
  if (from.side === "client") return to.layer === "protocol" ? undefined : { messageId: "onlyProtocol" };
  if (LAYERS.indexOf(to.layer) < LAYERS.indexOf(from.layer))
    return { messageId: "upward", data: { from: from.layer, to: to.layer ?? "index" } };
  const isOwn = from.layer === "features" && from.feature === to.feature;
  const reachesInside = to.layer === "features" && !isOwn && to.file !== undefined && to.file !== "index";
  return reachesInside ? { messageId: "inside", data: { feature: to.feature } } : undefined;
}
