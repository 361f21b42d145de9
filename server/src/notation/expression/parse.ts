import { RatioLensError, attempt, grouped } from "../../math/errors";
import { LIMITS } from "../limits";
import { Scanner } from "./scanner";
import { FORMULA_FUNCTION, type Argument, type Expression, type Operation, type Operator, type Unit } from "./syntax";

/** The expression's tree, or the first error in it. */
export function parseExpression(text: string): Expression | RatioLensError {
  if (text.length > LIMITS.expressionLength) {
    return new RatioLensError("range", `An expression is limited to ${grouped(LIMITS.expressionLength)} characters.`);
  }
  return attempt(() => new Parser(new Scanner(text)).whole());
}

const DIGITS = String.raw`(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?`;
const SIGNED_NUMBER = new RegExp(String.raw`(?:[-+−]\s*)?${DIGITS}`, "y");
const NUMBER = new RegExp(DIGITS, "y");
const MONZO = /[[|]([-+−\d\s,]*)[>⟩〉]/y;
const NAME = /[A-Za-z_]\w*|π|φ/y;
const TEXT = /"([^"]*)"|'([^']*)'|“([^”]*)”/y;
const UNIT = /(?:(cents?|c|¢)|(semitones?|st)|(octaves?|oct)|(hz|hertz))(?![\p{L}\d_])/iuy;
const UNITS: Unit[] = ["cents", "semitones", "octaves", "hertz"];
const LOOSE_PRODUCT = /[*×·÷]|(?<=\s)[/⁄](?=\s)/y;
const TIGHT_SLASH = /(?<!\s)[/⁄]|[/⁄](?!\s)/y;
const ANY_PRODUCT = /[*×·÷/⁄]/y;
const NAMED_EQUAVES: Record<string, string> = { o: "2", t: "3", f: "1.5" };

/** One method for each level of precedence, loosest first. */
class Parser {
  private depth = 0;
  private inFormula = false;

  constructor(private readonly scanner: Scanner) {}

  whole(): Expression {
    const expression = this.colons();
    if (!this.scanner.atEnd) throw this.scanner.unexpected("an operator or the end");
    return expression;
  }

  private colons(): Expression {
    const first = this.sum();
    if (this.scanner.take(/::/y)) return this.node(first.start, { kind: "segment", from: first, to: this.sum() });
    const parts = [first];
    while (this.scanner.take(/:/y)) parts.push(this.sum());
    return parts.length === 1 ? first : this.node(first.start, { kind: "colons", parts });
  }

  private sum(): Expression {
    return this.chain(/[-+−]/y, () => this.product());
  }

  private product(): Expression {
    return this.inFormula
      ? this.chain(ANY_PRODUCT, () => this.power())
      : this.chain(LOOSE_PRODUCT, () => this.quotient());
  }

  private quotient(): Expression {
    const chain = this.chain(TIGHT_SLASH, () => this.power());
    if (chain.kind !== "chain" || chain.first.kind !== "number" || chain.rest.length !== 1) return chain;
    const { operator, operand } = chain.rest[0]!;
    if (operator !== "/" || operand.kind !== "unit" || operand.unit !== "hertz") return chain;
    // In `1000/3 Hz` the whole fraction is the frequency.
    const amount = { ...chain, end: operand.amount.end, rest: [{ operator, operand: operand.amount }] };
    return { ...operand, start: chain.start, amount };
  }

  private power(): Expression {
    const isSignOfNumber = !this.inFormula && this.scanner.peek(SIGNED_NUMBER);
    const sign = isSignOfNumber ? null : this.scanner.take(/[-+−]/y);
    if (sign) {
      const operand = this.nested(() => this.power());
      return sign[0] === "+" ? operand : this.node(sign.index, { kind: "negate", operand });
    }
    const first = this.suffixed();
    if (!this.scanner.take(/\^/y)) return first;
    const operand = this.nested(() => this.power());
    return this.node(first.start, { kind: "chain", first, rest: [{ operator: "^", operand }] });
  }

  private suffixed(): Expression {
    const amount = this.primary();
    if (this.scanner.take(/\\/y)) {
      return this.node(amount.start, {
        kind: "steps",
        steps: amount,
        divisions: this.primary(),
        equave: this.equave(),
      });
    }
    const unit = this.scanner.take(UNIT);
    return unit ? this.node(amount.start, { kind: "unit", amount, unit: UNITS.find((_, i) => unit[i + 1])! }) : amount;
  }

  private equave(): Expression | undefined {
    if (this.scanner.take(/</y)) return this.enclosed(/>/y, '">"');
    const named = this.scanner.take(/ed([otf])\b/iy);
    if (named) return this.node(named.index, { kind: "number", text: NAMED_EQUAVES[named[1]!.toLowerCase()]! });
    return this.scanner.take(/ed(?=[\d(])/iy) ? this.chain(/(?<=\d)\/(?=\d)/y, () => this.primary()) : undefined;
  }

  private primary(): Expression {
    const { scanner } = this;
    const start = scanner.upcoming;
    const number = scanner.take(this.inFormula ? NUMBER : SIGNED_NUMBER);
    if (number) return this.node(start, { kind: "number", text: asciiMinus(number[0]).replace(/\s/g, "") });
    if (scanner.take(/\(/y)) return this.node(start, { kind: "group", inner: this.enclosed(/\)/y, '")"') });
    const monzo = scanner.peek(MONZO)?.[1];
    const exponents =
      monzo === undefined
        ? undefined
        : asciiMinus(monzo)
            .split(/[\s,]+/)
            .filter(Boolean);
    if (exponents?.every((exponent) => /^[-+]?\d+$/.test(exponent))) {
      scanner.take(MONZO);
      return this.node(start, { kind: "monzo", exponents });
    }
    if (scanner.take(/\[/y)) return this.nested(() => this.list(start));
    const text = scanner.take(TEXT);
    if (text) return this.node(start, { kind: "text", text: text[1] ?? text[2] ?? text[3]! });
    const name = scanner.take(NAME)?.[0];
    if (name === undefined) throw scanner.unexpected("a number");
    if (!scanner.take(/\(/y)) return this.node(start, { kind: "name", name });
    return this.node(start, { kind: "call", name, args: this.nested(() => this.args(name)) });
  }

  private list(start: number): Expression {
    if (this.scanner.take(/]/y)) return this.node(start, { kind: "list", items: [] });
    const items = [this.colons()];
    const kind = this.scanner.take(/;/y) ? "continued" : "list";
    if (kind === "continued" && !this.scanner.peek(/]/y)) items.push(this.colons());
    while (this.scanner.take(/,/y)) items.push(this.colons());
    this.scanner.expect(/]/y, '"]", or ">" after a monzo');
    return this.node(start, { kind, items });
  }

  private args(callee: string): Argument[] {
    const outside = this.inFormula;
    this.inFormula = callee === FORMULA_FUNCTION;
    const args: Argument[] = [];
    if (!this.scanner.peek(/\)/y)) {
      do {
        const name = this.scanner.take(/([A-Za-z]\w*)\s*=/y);
        const label = name ? { text: name[1]!, start: name.index, end: name.index + name[1]!.length } : undefined;
        args.push({ name: label, value: this.colons() });
      } while (this.scanner.take(/,/y));
    }
    this.scanner.expect(/\)/y, '"," or ")"');
    this.inFormula = outside;
    return args;
  }

  private chain(operators: RegExp, operand: () => Expression): Expression {
    const first = operand();
    const rest: Operation[] = [];
    for (let match; (match = this.scanner.take(operators));)
      rest.push({ operator: toOperator(match[0]), operand: operand() });
    return rest.length === 0 ? first : this.node(first.start, { kind: "chain", first, rest });
  }

  private enclosed(closer: RegExp, what: string): Expression {
    const inner = this.nested(() => this.colons());
    this.scanner.expect(closer, what);
    return inner;
  }

  private nested<T>(parse: () => T): T {
    if (++this.depth > LIMITS.expressionDepth) {
      const { start, end } = this.scanner;
      throw new RatioLensError("range", `An expression may be nested ${LIMITS.expressionDepth} deep.`, { start, end });
    }
    const result = parse();
    this.depth--;
    return result;
  }

  private node(start: number, body: Body<Expression>): Expression {
    return { ...body, start, end: this.scanner.end };
  }
}

type Body<T> = T extends unknown ? Omit<T, "start" | "end"> : never;

function asciiMinus(text: string): string {
  return text.replaceAll("−", "-");
}

function toOperator(symbol: string): Operator {
  return "*×·".includes(symbol) ? "*" : "/⁄÷".includes(symbol) ? "/" : symbol === "+" ? "+" : "-";
}
