import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { startServer } from "../../support/lsp-client";
import { shapeOf, wordsOf } from "../facts";

/** `ratioLens.play`, in a link or an action. */
const COMMAND_ID = /ratioLens\.\w+/g;

export async function observeServer({ client, files, opened, requests }, folder) {
  const uriOf = (name) => pathToFileURL(join(folder, name)).href;
  const withUris = (_, value) => (typeof value === "string" && Object.hasOwn(files, value) ? uriOf(value) : value);
  // The client's bytes are not those on disk, so an answer about them shows that `ratioLens/readFile` was sent.
  const served = new Map(Object.entries(client.bytes).map(([name, bytes]) => [uriOf(name), btoa(bytes)]));
  const onRequest = (method, params) => (method === "ratioLens/readFile" ? served.get(params.uri) : null);
  const server = await startServer({ ...client.initialize, onRequest });
  const ask = (method, params) =>
    server.connection
      .sendRequest(method, JSON.parse(JSON.stringify(params, withUris)))
      .catch(({ code }) => ({ requestFailed: code }));
  try {
    for (const [name, language] of Object.entries(opened)) await server.open(uriOf(name), files[name], language);
    const facts = {};
    for (const request of requests) {
      const subject = `request ${request.method}${request.case ? `, ${request.case}` : ""}`;
      facts[subject] = await replay(request, ask);
    }
    return facts;
  } finally {
    server.stop();
  }
}

async function replay({ method, params, words, incidental = [], variants = [] }, ask) {
  const result = await ask(method, params);
  // A standard request has the protocol's shape. Only the commands that it names are ours.
  if (!method.startsWith("ratioLens/")) return [...new Set(JSON.stringify(result).match(COMMAND_ID))];
  const shape = shapeOf(result).filter((fact) => !incidental.some((field) => fact.startsWith(`${field}: `)));
  const facts = [...shape, ...wordsOf(result, words)];
  // A parameter that is ignored leaves the shape as it is, but then another value gives the same answer.
  for (const variant of variants) {
    const other = await ask(method, { ...params, ...variant });
    const isHeeded = !other?.requestFailed && JSON.stringify(other) !== JSON.stringify(result);
    if (isHeeded) facts.push(`heeds ${Object.entries(variant).flat().join("=")}`);
  }
  return facts;
}
