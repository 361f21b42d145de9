import { DEFAULT_SEVERITIES, SEVERITIES, type Severity } from "./codes";
import { expandTargets, type Target } from "../synths/targets";

/** The ids of the naming systems. They are repeated here, so that a start does not load the systems. */
export const NOTATIONS = ["fjs", "heji", "johnston", "color", "none"] as const;

export interface Settings {
  oddLimit: number;
  /** Infinity where there is none. */
  primeLimit: number;
  /** In cents. */
  tolerance: number;
  decimals: number;
  referenceEdo: number;
  /** The pitch of 1/1, in hertz. */
  baseFrequency: number;
  notation: (typeof NOTATIONS)[number];
  /** The note of 1/1, as the user typed it. It may be no note at all. */
  tonic: string;
  markdown: "auto" | "always" | "never";
  targets: Target[];
  severities: Partial<Record<string, Severity | "off">>;
  hintsInScales: boolean;
  hintsInMarkdown: boolean;
  codeLens: boolean;
}

/** Reads the `ratioLens` section, nested or with dotted keys. What is missing or senseless gets its default. */
export function readSettings(section: unknown): Settings {
  const get = (key: string): unknown => field(section, key) ?? key.split(".").reduce(field, section);
  const number = (key: string, fallback: number, least: number, most: number): number => {
    const value = get(key);
    return typeof value === "number" && value >= least && value <= most ? value : fallback;
  };
  const flag = (key: string, fallback: boolean): boolean => (typeof get(key) === "boolean" ? !!get(key) : fallback);
  const [markdown, targets, tonic] = [get("markdown.enable"), get("targets"), get("tonic")];
  const severities = Object.entries(get("diagnostics.severity") ?? {});
  return {
    oddLimit: Math.floor(number("oddLimit", 15, 1, 9999)),
    primeLimit: Math.floor(number("primeLimit", Infinity, 2, 9999)),
    tolerance: number("tolerance", 5, 0, 600),
    decimals: Math.floor(number("decimals", 3, 0, 12)),
    referenceEdo: Math.floor(number("referenceEdo", 12, 1, 10_000)),
    baseFrequency: number("baseFrequency", 261.6256, 0.001, 100_000),
    notation: NOTATIONS.find((id) => id === get("notation")) ?? "fjs",
    tonic: (typeof tonic === "string" && tonic.trim()) || "C4",
    markdown: markdown === "always" || markdown === "never" ? markdown : "auto",
    targets: expandTargets(Array.isArray(targets) ? targets : [targets]),
    severities: Object.fromEntries(severities.filter(([, level]) => [...SEVERITIES, "off"].includes(level))),
    hintsInScales: flag("inlayHints.scale", true),
    hintsInMarkdown: flag("inlayHints.markdown", false),
    codeLens: flag("codeLens", true),
  };
}

export const DEFAULT_SETTINGS: Settings = readSettings({});

/** For a list of problems, where hints would bury the mistakes. */
export function withoutHints(settings: Settings): Settings {
  const levels = Object.entries({ ...DEFAULT_SEVERITIES, ...settings.severities });
  const hints = levels.filter(([, level]) => level === "hint").map(([code]) => [code, "off"] as const);
  return { ...settings, severities: { ...settings.severities, ...Object.fromEntries(hints) } };
}

function field(object: unknown, key: string): unknown {
  return typeof object === "object" && object !== null ? (object as Record<string, unknown>)[key] : undefined;
}
