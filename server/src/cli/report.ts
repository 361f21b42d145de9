import type { Severity } from "../features/diagnostics/codes";
import type { Line, Span } from "../notation/text";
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
  const paint = { error: colours.red, warning: colours.yellow, information: colours.blue, hint: colours.cyan }[
    severity
  ];
  print(
    `${colours.bold(`${printable(file)}:${line}:${column}:`)} ${paint(`${severity}:`)} ${printable(message)} ${colours.dim(`[${code}]`)}`,
  );
  if (code === "too-large" && column === 1 && source.text.trim() === "") return;
  const [text, carets] = pointAt(source.text, span.start - source.start, span.end - source.start);
  print(
    `${colours.dim(`${String(line).padStart(5)} |`)} ${text}\n${colours.dim(`${" ".repeat(Math.max(5, String(line).length))} |`)} ${paint(carets)}`,
  );
}

/** A workflow command, which GitHub Actions shows on the line. */
export function printForGitHub({ file, line, column, severity, code, message }: Located): void {
  const level = severity === "error" || severity === "warning" ? severity : "notice";
  const escape = (text: string, special: RegExp): string => printable(text.replace(special, encodeURIComponent));
  print(
    `::${level} file=${escape(file, /[%\r\n:,]/g)},line=${line},col=${column},title=${code}::${escape(message, /[%\r\n]/g)}`,
  );
}
