import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../support/cli";

export function observeManifest() {
  const { name, publisher, bin, exports, contributes } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  const facts = {
    package: [`name: ${name}`, `publisher: ${publisher}`],
    "package programs": Object.keys(bin),
    "package entry points": Object.keys(exports),
    "command ids": contributes.commands.map(({ command }) => command),
  };
  for (const { id, extensions = [] } of contributes.languages) facts[`language ${id}`] = extensions;
  const settings = Object.assign({}, ...[contributes.configuration].flat().map(({ properties }) => properties));
  for (const [key, schema] of Object.entries(settings))
    facts[`setting ${key}`] = [`default: ${JSON.stringify(schema.default)}`, ...accepted(schema)];
  const severities = settings["ratioLens.diagnostics.severity"];
  facts["diagnostic codes"] = severities?.propertyNames?.enum ?? Object.keys(severities?.properties ?? {});
  return facts;
}

/** Each type and choice is a fact of its own, so that a setting may come to accept more. */
function accepted(schema) {
  const types = [schema.type ?? []].flat().map((type) => `type=${type}`);
  const choices = (schema.enum ?? []).map((choice) => `choice=${choice}`);
  const member = schema.items ?? schema.additionalProperties;
  return [...types, ...choices, ...(member ? accepted(member).map((fact) => `member ${fact}`) : [])];
}
