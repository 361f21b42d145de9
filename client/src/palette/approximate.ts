import { window } from "vscode";
import type { ApproximateOptions, Approximations } from "../../../server/src/protocol";
import type { Server } from "../server";
import { choose } from "./choose";
import { heading, listingItems, showLiveList, type Item } from "./live-list";
import { Place } from "./place";

export async function approximate(server: Server): Promise<void> {
  const place = await Place.find(server);
  const open = (input: string, options: ApproximateOptions): void =>
    showLiveList({
      title: "Ratio Lens: Approximate",
      placeholder: "An interval, such as 696.578c or 1\\12",
      input,
      async itemsFor(expression, token) {
        const listing = await server.request("ratioLens/approximate", { expression, options }, token);
        const { markdown } = listing;
        const table = {
          label: `$(table) ${place.takesTables ? "Insert" : "Copy"} as a Markdown table`,
          act: () => place.insertTable(markdown!),
        };
        const settings = optionItems(listing, (change, current) => open(current, { ...options, ...change }));
        return [
          ...listingItems(listing, (row) => place.inserting(row)),
          heading("options"),
          ...settings,
          ...(markdown ? [table] : []),
        ];
      },
    });
  open(place.expression, {});
}

/** "15", or "" */
const WHOLE_OR_NOTHING = /^\d{0,6}$/;
/** "2.5" */
const CENTS = /^(?:\d{1,4}\.?\d*|\.\d+)$/;

function optionItems(
  { options, methods, orders }: Approximations,
  reopen: (change: ApproximateOptions, input: string) => void,
): Item[] {
  const item = (
    key: keyof ApproximateOptions,
    name: string,
    shown: string,
    ask: (title: string) => Promise<string | number | undefined>,
  ): Item => ({
    label: `$(settings) ${name}`,
    description: shown,
    async act(input) {
      const answer = await ask(`Ratio Lens: ${name}`);
      reopen({ [key]: answer ?? options[key] }, input);
    },
  });
  const limit = (key: "primeLimit" | "oddLimit", name: string): Item =>
    item(key, name, String(options[key] || "none"), (title) =>
      askNumber(title, options[key] || "", WHOLE_OR_NOTHING, "A whole number, or nothing for no limit."),
    );
  return [
    item("method", "Method", options.method, (title) => choose(methods, { title, initial: options.method })),
    item("tolerance", "Tolerance", `${options.tolerance}¢`, (title) =>
      askNumber(title, options.tolerance, CENTS, "A number of cents, such as 2.5."),
    ),
    limit("primeLimit", "Prime limit"),
    limit("oddLimit", "Odd limit"),
    item("order", "Order", orders.find(({ value }) => value === options.order)!.label, (title) =>
      choose(orders, { title, initial: options.order }),
    ),
  ];
}

async function askNumber(
  title: string,
  current: number | string,
  form: RegExp,
  prompt: string,
): Promise<number | undefined> {
  const answer = await window.showInputBox({
    title,
    prompt,
    value: String(current),
    validateInput: (text) => (form.test(text.trim()) ? undefined : prompt),
  });
  return answer === undefined ? undefined : Number(answer);
}
