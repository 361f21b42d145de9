import { Command, CommanderError, Option } from "commander";
import { version } from "../../../package.json";
import { encodingNamed } from "../notation/code-pages/names";
import { TARGETS } from "../synths/targets";
import { serveOnNode } from "../lsp/node";
import { calc, listFunctions } from "./calc";
import { check, type CheckOptions } from "./check";
import { compare, type CompareOptions } from "./compare";
import { addExportCommand } from "./export-command";
import { fix, type FixOptions } from "./fix";
import { importFile, type ImportOptions } from "./import";
import { EXIT, flush, printable } from "./output";
import { show, type ShowOptions } from "./show";
import { similar } from "./similar";

export function runProgram(): void {
  program
    .parseAsync()
    .catch((error: unknown) => {
      if (!(error instanceof CommanderError)) throw error;
      process.exitCode = error.exitCode === 0 ? EXIT.ok : EXIT.wrongCall;
    })
    .finally(flush);
}

const program = new Command("ratio-lens")
  .description("Intervals, ratios and Scala tuning files.")
  .version(version)
  .exitOverride()
  .showHelpAfterError("Add --help to see how it is used.")
  .configureOutput({ outputError: (message, write) => write(`${printable(message.trim().replaceAll("\n", " "))}\n`) })
  .addHelpText(
    "after",
    "\nExit status: 0; 1 if the input has an error; 2 for a wrong call or a path that cannot be read.",
  );

const format = (...more: string[]): Option =>
  new Option("--format <format>", "how to print").choices(["text", "json", ...more]).default("text");
const language = (): Option =>
  new Option("--as <language>", "what standard input, or a file with another ending, is")
    .choices(["scale", "keymap", "markdown"])
    .default("scale");
const encoding = (): Option =>
  new Option(
    "--encoding <name>",
    "how the files are saved, such as windows-1251 or shift_jis; otherwise it is guessed",
  ).argParser(toEncoding);
const tolerance = (): Option =>
  new Option("--tolerance <cents>", "how far off the pitches of a near scale may be (default: 5)").argParser(toCents);
const PATHS = 'files, folders, or "-" for standard input';

program
  .command("calc")
  .description("calculate intervals and ratios")
  .argument("[expressions...]", "with none, one a line is read from standard input")
  .addOption(format())
  .option("--functions", "list the functions, each with an example")
  // An expression may start with a minus sign.
  .allowUnknownOption()
  .addHelpText(
    "after",
    "\nExamples:\n  ratio-lens calc 3/2 701.955c '7\\12'\n  ratio-lens calc 'nearby(400c, tolerance=15, maxPrime=7)'",
  )
  .action(async (expressions: string[], options: { format: string; functions?: boolean }, command: Command) => {
    const unknown = expressions.find((word) => OPTION.test(word));
    if (unknown) command.error(`error: unknown option '${unknown}'`);
    process.exitCode = options.functions ? listFunctions() : await calc(expressions, options.format === "json");
  });

program
  .command("check")
  .description("report mistakes in scales, keyboard maps and Markdown")
  .argument("<paths...>", PATHS)
  .addOption(format("github"))
  .option(
    "--target <synth>",
    `also report what this synth misreads; may be repeated: ${TARGETS.join(", ")} or all`,
    addTargets,
  )
  .option("--strict", "fail on warnings too")
  .option("--hints", "also print hints, which JSON always has")
  .addOption(language())
  .addOption(encoding())
  .action((paths: string[], options: CheckOptions) => {
    process.exitCode = check(paths, options);
  });

program
  .command("show")
  .description("print a scale as a table")
  .argument("<paths...>", PATHS)
  .option("--map <file.kbm>", "add the frequency of each key")
  .addOption(encoding())
  .addOption(format())
  .action((paths: string[], options: ShowOptions) => {
    process.exitCode = show(paths, options);
  });

program
  .command("fix")
  .description("apply the fixes that change no pitch, in place")
  .argument("<paths...>", `${PATHS}, which is written to standard output`)
  .option("--unsafe", "also apply the preferred fixes that change a pitch, and list each change")
  .option("--dry-run", "print a diff, and change nothing")
  .addOption(language())
  .addOption(encoding())
  .action((paths: string[], options: FixOptions) => {
    process.exitCode = fix(paths, options);
  });

program
  .command("compare")
  .description("compare two scales, degree by degree")
  .argument("<a>", 'a scale, or "-" for standard input')
  .argument("<b>", "the scale to hold against it")
  .addOption(tolerance())
  .addOption(encoding())
  .addOption(format())
  .action((a: string, b: string, options: CompareOptions) => {
    process.exitCode = compare(a, b, options);
  });

program
  .command("similar")
  .description("find the scales that are like one, best first")
  .argument("<scale>", 'a scale, or "-" for standard input')
  .argument("<paths...>", "the files and folders to search")
  .addOption(tolerance())
  .addOption(encoding())
  .addOption(format())
  .action((scale: string, paths: string[], options: CompareOptions) => {
    process.exitCode = similar(scale, paths, options);
  });

addExportCommand(program, encoding());

program
  .command("import")
  .description("make a scale and a keyboard map from an instrument's file")
  .argument("<file>", 'a .tun, MTS (.syx, .mid) or Korg file, a list of frequencies, or "-" for standard input')
  .requiredOption("--output <name>", "writes NAME.scl and NAME.kbm")
  .option("--program <number>", "which tuning to take from a file that holds several", toProgram)
  .option("--force", "replace the files if they exist")
  .action((file: string, options: ImportOptions) => {
    process.exitCode = importFile(file, options);
  });

program
  .command("lsp")
  .description("run the language server, for any editor")
  .option("--stdio", "talk over standard input and output, which is the default")
  .option("--clientProcessId <pid>", "stop when this process ends")
  .action(() => serveOnNode());

/** `--format`, but not the expression `--1` */
const OPTION = /^--[a-z]/i;
/** `5`, `0.5`, `2c` or `2¢` */
const CENTS = /^(\d+\.?\d*|\.\d+)[c¢]?$/;
/** `12` */
const PROGRAM_NUMBER = /^\d{1,9}$/;

function toEncoding(label: string): string {
  const examples = "utf-8, windows-1250, windows-1251, windows-1252, koi8-r, shift_jis, gbk or big5";
  return encodingNamed(label) ?? program.error(`error: '${label}' is no encoding that can be read. Try ${examples}.`);
}

function toCents(text: string): number {
  const amount = CENTS.exec(text)?.[1];
  return amount ? Number(amount) : program.error(`error: '${text}' is no tolerance. Give cents, such as 5 or 0.5.`);
}

function toProgram(text: string): number {
  return PROGRAM_NUMBER.test(text)
    ? Number(text)
    : program.error(`error: '${text}' is no program. Give a whole number.`);
}

function addTargets(list: string, earlier: string[] = []): string[] {
  const names = list.toLowerCase().split(",");
  const unknown = names.find((name) => ![...TARGETS, "all"].includes(name));
  if (unknown !== undefined) program.error(`error: '${unknown}' is no target. Use ${TARGETS.join(", ")} or all.`);
  return [...earlier, ...names];
}
