import { ratioLens } from "../../support/cli";
import { shapeOf, wordsOf } from "../facts";

/** `  calc [options]`, in the list of commands. */
const COMMAND = /^ {2}([a-z][\w-]*)/gm;
/** `  -h, --help` or `  --format <format>`, and the description with its wrapped lines. */
const OPTION = /^ {2}((?:-\w, )?--[\w-]+)( <)?(.*(?:\n {3,}.*)*)/gm;
/** `choices: "text", "json"` */
const CHOICES = /choices:((?:\s+"[^"]*",?)+)/;
/** `default: "text"` */
const DEFAULT = /default:\s+"([^"]*)"/;
/** `  ring(p, q, k=1)` */
const SIGNATURE = /^ {2}(\w+)\((.*)\)$/gm;
/** `Example: ring(3, 2)` */
const EXAMPLE = /Example: (.*)/g;

export function observeCommand({ calls, expressions }, folder) {
  return { ...commandsAndFlags(), ...replayCalls(calls, folder), ...functions(), ...replayExpressions(expressions) };
}

export function functionExamples() {
  return [...ratioLens(["calc", "--functions"]).out.matchAll(EXAMPLE)].map(([, example]) => example);
}

function commandsAndFlags() {
  const help = ratioLens(["--help"]).out;
  const [list = ""] = help.slice(help.indexOf("Commands:")).split("\n\n");
  const commands = [...list.matchAll(COMMAND)].map(([, name]) => name).filter((name) => name !== "help");
  const facts = { flags: flagsIn(help) };
  for (const name of commands) facts[`flags of ${name}`] = flagsIn(ratioLens([name, "--help"]).out);
  return facts;
}

function flagsIn(help) {
  return [...help.matchAll(OPTION)].flatMap(([, spellings, takesValue, description]) => {
    const names = spellings.split(", ");
    const choices = CHOICES.exec(description)?.[1].match(/[^\s",]+/g) ?? [];
    const fallback = DEFAULT.exec(description)?.[1];
    return [
      ...names.map((name) => (takesValue ? `${name} VALUE` : name)),
      ...choices.map((choice) => `${names.at(-1)}=${choice}`),
      ...(fallback ? [`${names.at(-1)} default: ${fallback}`] : []),
    ];
  });
}

function replayCalls(calls, cwd) {
  const facts = {};
  for (const { call, input, words } of calls) {
    const { status, out } = ratioLens(call.split(" "), { cwd, input });
    const printed = call.includes("--format json") ? jsonLines(out) : [];
    facts[`ratio-lens ${call}`] = [`exit status: ${status}`, ...shapeOf(...printed), ...wordsOf(printed, words)];
  }
  return facts;
}

/** An argument can be given by place or by name, so both are kept. */
function functions() {
  const facts = {};
  for (const [, name, list] of ratioLens(["calc", "--functions"]).out.matchAll(SIGNATURE)) {
    const parameters = list.split(", ").filter(Boolean);
    facts[`function ${name}`] = parameters.flatMap((parameter, index) => {
      const [key] = parameter.split(/[=?]/);
      return [`${index + 1}: ${key}`, ...(key === parameter ? [] : [`${key}?`])];
    });
  }
  return facts;
}

function replayExpressions(expressions) {
  const { out } = ratioLens(["calc", "--format", "json"], { input: expressions.join("\n") });
  return Object.fromEntries(
    jsonLines(out).map(({ input, value, error }) => [
      `calc ${input}`,
      error ? [`error: ${error.kind}`] : shapeOf({ value }),
    ]),
  );
}

function jsonLines(text) {
  return text
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}
