import { ErrorCodes, ResponseError } from "vscode-languageserver";

/** What a request's parameters must look like. Fields that it does not name are let through. */
export type Shape = Check | { [field: string]: Shape };

/** Throws unless the value is right. `path` names it, as in "range.start.line". */
type Check = (value: unknown, path: string) => void;

export function checkParams(shape: Shape, value: unknown, path = ""): void {
  if (typeof shape === "function") return shape(value, path);
  if (typeof value !== "object" || value === null || Array.isArray(value)) refuse(value, path, "an object");
  for (const [field, inner] of Object.entries(shape))
    checkParams(inner, (value as Record<string, unknown>)[field], path ? `${path}.${field}` : field);
}

export const STRING = must("a string", (value) => typeof value === "string");
export const NUMBER = must("a number", (value) => typeof value === "number");
export const INDEX = must("a whole number from 0 up", (value) => Number.isInteger(value) && (value as number) >= 0);
export const POSITION = { line: INDEX, character: INDEX };
export const RANGE = { start: POSITION, end: POSITION };
export const ADDRESS = { uri: STRING, line: INDEX };

export function oneOf(...choices: string[]): Check {
  return must(`one of ${choices.join(", ")}`, (value) => choices.includes(value as string));
}

export function listOf(shape: Shape): Check {
  return (value, path) => {
    if (!Array.isArray(value)) refuse(value, path, "a list");
    value.forEach((item, index) => checkParams(shape, item, `${path}[${index}]`));
  };
}

/** Some clients write null for a field that they leave out. */
export function optional(shape: Shape): Check {
  return (value, path) => {
    if (value !== undefined && value !== null) checkParams(shape, value, path);
  };
}

function must(expected: string, isRight: (value: unknown) => boolean): Check {
  return (value, path) => {
    if (!isRight(value)) refuse(value, path, expected);
  };
}

function refuse(value: unknown, path: string, expected: string): never {
  const fault = value === undefined ? "is missing: it must be" : "must be";
  throw new ResponseError(ErrorCodes.InvalidParams, `"${path || "params"}" ${fault} ${expected}.`);
}
