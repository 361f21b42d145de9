import type { Suggestion } from "../../protocol";
import { signatureOf, type CalculatorFunction } from "./function";
import { FUNCTIONS } from "./functions";

/** Functions that the last word could begin, or else the one whose brackets are still open. With no input, all. */
export function suggest(input: string): Suggestion[] {
  const offer = (entry: CalculatorFunction, completed: string): Suggestion => ({
    signature: signatureOf(entry),
    help: entry.help,
    completed,
  });
  const all = [...FUNCTIONS.values()];
  if (input.trim() === "") return all.map((entry) => offer(entry, entry.example));

  const word = /(?<![\w"'.]|\d\s)[A-Za-z]\w{0,40}$/.exec(input.slice(-50))?.[0] ?? "";
  const lead = input.slice(0, input.length - word.length);
  const open = openCall(lead);
  const position = (name: string): number => name.toLowerCase().indexOf(word.toLowerCase());
  const options = open && word ? Object.keys(open.parameters).filter((name) => position(name) === 0) : [];
  if (open && options.length > 0)
    return options.map((name) => ({
      ...offer(open, `${lead}${name}=`),
      signature: `${name}=`,
      help: signatureOf(open),
    }));

  const matches = all.filter(({ name }) => word && (position(name) === 0 || (word.length > 2 && position(name) > 0)));
  const completions = matches
    .sort((a, b) => position(a.name) - position(b.name))
    .map((entry) => offer(entry, `${lead}${entry.name}(`));
  return open ? [offer(open, input), ...completions] : completions;
}

function openCall(text: string): CalculatorFunction | undefined {
  const open: string[] = [];
  for (const [token, name = ""] of text.matchAll(/(?<!\w)(\w*)\(|\)/g)) {
    if (token === ")") open.pop();
    else open.push(name);
  }
  return FUNCTIONS.get(open.findLast((name) => FUNCTIONS.has(name)) ?? "");
}
