import type { Suggestion } from "../../protocol";
import { signatureOf, type CalculatorFunction } from "./function";
import { FUNCTIONS } from "./functions";

/** The `near` of `2 * near`, and not a unit as in `702 c`, or a word in quotes. */
const LAST_WORD = /(?<![\w"'.]|\d\s)[A-Za-z]\w{0,40}$/;
/** `nearby(`, `(` or `)` */
const BRACKETS = /(?<!\w)(\w*)\(|\)/g;

/** Functions that the last word could begin, or else the one whose brackets are still open. With no input, all. */
export function suggest(input: string): Suggestion[] {
  if (input.trim() === "") return [...FUNCTIONS.values()].map((entry) => offer(entry, entry.example));
  const word = LAST_WORD.exec(input.slice(-50))?.[0] ?? "";
  const lead = input.slice(0, input.length - word.length);
  const completions = functionsMatching(word).map((entry) => offer(entry, `${lead}${entry.name}(`));
  const open = openCall(lead);
  if (!open) return completions;

  const options = Object.keys(open.parameters).filter((name) => word && positionOf(word, name) === 0);
  if (options.length === 0) return [offer(open, input), ...completions];
  return options.map((name) => ({ signature: `${name}=`, help: signatureOf(open), completed: `${lead}${name}=` }));
}

function offer(entry: CalculatorFunction, completed: string): Suggestion {
  return { signature: signatureOf(entry), help: entry.help, completed };
}

/** Those that start with the word, and from three letters on, those that hold it. */
function functionsMatching(word: string): CalculatorFunction[] {
  if (word === "") return [];
  const position = ({ name }: CalculatorFunction): number => positionOf(word, name);
  const fits = (entry: CalculatorFunction): boolean => (word.length > 2 ? position(entry) >= 0 : position(entry) === 0);
  return [...FUNCTIONS.values()].filter(fits).sort((a, b) => position(a) - position(b));
}

function positionOf(word: string, name: string): number {
  return name.toLowerCase().indexOf(word.toLowerCase());
}

function openCall(text: string): CalculatorFunction | undefined {
  const open: string[] = [];
  for (const [token, name = ""] of text.matchAll(BRACKETS)) {
    if (token === ")") open.pop();
    else open.push(name);
  }
  return FUNCTIONS.get(open.findLast((name) => FUNCTIONS.has(name)) ?? "");
}
