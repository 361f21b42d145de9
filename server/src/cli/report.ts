import { existsSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import type { Severity } from "../model/codes";
import type { Line, Span } from "../notation/text";
import { STANDARD_INPUT } from "./inputs";
import { colours, pointAt, print, printable } from "./output";

/** A diagnostic as `check --format json` gives it. */
export interface Located {
  file: string;
  line: number;
  column: number;
  severity: Severity;
  code: string;
  message: string;
}

export function printProblem({ file, line, column, severity, code, message }: Located, source: Line, span: Span): void {
  const paint = PAINTS[severity];
  const place = colours.bold(`${printable(file)}:${line}:${column}:`);
  print(`${place} ${paint(`${severity}:`)} ${printable(message)} ${colours.dim(`[${code}]`)}`);
  if (code === "too-large" && column === 1 && source.text.trim() === "") return;
  const [text, carets] = pointAt(source.text, span.start - source.start, span.end - source.start);
  const number = String(line).padStart(5);
  print(`${colours.dim(`${number} |`)} ${text}`);
  print(`${colours.dim(`${" ".repeat(number.length)} |`)} ${paint(carets)}`);
}

/** A workflow command, which GitHub Actions shows on the line. */
export function printForGitHub({ file, line, column, severity, code, message }: Located): void {
  const level = severity === "error" || severity === "warning" ? severity : "notice";
  const escape = (text: string, special: RegExp): string => printable(text.replace(special, encodeURIComponent));
  const path = escape(pathInRepository(file), SPECIAL_IN_PROPERTY);
  print(`::${level} file=${path},line=${line},col=${column},title=${code}::${escape(message, SPECIAL_IN_MESSAGE)}`);
}

const PAINTS = { error: colours.red, warning: colours.yellow, information: colours.blue, hint: colours.cyan };

/** The `%` of `50%`, or a line end. */
const SPECIAL_IN_MESSAGE = /[%\r\n]/g;
/** Those, and the `:` and `,` of `C:/a,b.scl` */
const SPECIAL_IN_PROPERTY = /[%\r\n:,]/g;

/** GitHub attaches an annotation to the diff only by the path that git has for the file, such as `scales/a.scl`. */
function pathInRepository(file: string): string {
  if (file === STANDARD_INPUT) return file;
  const path = resolve(file);
  // A runner without git checks the files out with no .git.
  const root = repositoryAround(path) ?? process.env.GITHUB_WORKSPACE ?? ".";
  return relative(root, path).replaceAll(sep, "/");
}

function repositoryAround(path: string): string | undefined {
  const folder = dirname(path);
  if (folder === path) return undefined;
  return existsSync(join(folder, ".git")) ? folder : repositoryAround(folder);
}
