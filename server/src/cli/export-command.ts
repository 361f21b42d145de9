import { InvalidArgumentError, type Command, type Option } from "commander";
import { RatioLensError, attempt } from "../math/errors";
import { readWhole } from "../model/interview";
import { readReference, type Reference } from "../model/reference";
import { KORG_MODELS, type KorgModel } from "../notation/formats/format";
import { exportScale, listFormats, type ExportOptions } from "./export";

export function addExportCommand(program: Command, encoding: Option): void {
  program
    .command("export")
    .description("write a scale as a file for an instrument")
    .argument("<scale>", 'a scale, or "-" for standard input')
    .requiredOption("--to <format>", "one of the formats below")
    .option("--map <file.kbm>", "the keyboard map (default: the one beside the scale, under the same name)")
    .option("--no-map", "one degree a key, even if a map lies beside the scale")
    .option("--key <note>", "instead of a map: the MIDI note that plays 1/1 (default: 60)", toMidiNumber)
    .option(
      "--frequency <hertz>",
      "instead of a map: the pitch of 1/1 (default: that key's on a piano), or of another key, as in A4=440",
      toReference,
    )
    .option("--output <file>", "where to write (default: standard output)")
    .option("--force", "replace the file if it exists")
    .option("--device <number>", "MTS: the device, 0 to 127 (default: 127, which is all)", toMidiNumber)
    .option("--program <number>", "MTS: the tuning slot to overwrite, 0 to 127 (default: 0)", toMidiNumber)
    .option("--model <name>", "korg: monologue, minilogue, minilogue-xd or prologue", toKorgModel)
    .option("--detune-only", "kontakt: each key keeps its own sample")
    .option("--sysex", "offsets: write a MIDI message in place of text")
    .addOption(encoding)
    .addHelpText("after", () => `\nFormats:\n${listFormats()}`)
    .action(
      (scale: string, { frequency, ...options }: Omit<ExportOptions, "frequency"> & { frequency?: Reference }) => {
        process.exitCode = exportScale(scale, { ...options, ...frequency });
      },
    );
}

function toMidiNumber(text: string): number {
  return asArgument(() => readWhole(text, 0, 127));
}

function toReference(text: string): Reference {
  return asArgument(() => readReference(text));
}

function asArgument<T>(read: () => T): T {
  const value = attempt(read);
  if (value instanceof RatioLensError) throw new InvalidArgumentError(value.message);
  return value;
}

/** As in `minilogue xd`, `minilogue-xd` and `minilogue_xd` */
const WORD_BREAK = /[ _-]/g;

function toKorgModel(text: string): KorgModel {
  const letters = (name: string): string => name.toLowerCase().replace(WORD_BREAK, "");
  const model = KORG_MODELS.find((each) => letters(each) === letters(text));
  if (model) return model;
  throw new InvalidArgumentError(`Use ${KORG_MODELS.join(", ")}.`);
}
