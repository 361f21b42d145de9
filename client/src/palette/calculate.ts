import type { Memento } from "vscode";
import { literally } from "../plain-text";
import type { Server } from "../server";
import { heading, listingItems, showLiveList, type Item } from "./live-list";
import { Place } from "./place";

const RECENT_KEY = "recentCalculations";
const MOST_RECENT = 10;

export async function calculate(server: Server, storage: Memento): Promise<void> {
  const place = await Place.find(server);
  const recent = storage.get<string[]>(RECENT_KEY, []);
  let lastValid: string | undefined;
  showLiveList({
    title: "Ratio Lens: Calculate",
    placeholder: "3/2, 1.5, 702c, 7\\12, 7:12:2, 440Hz * 5/4, or a function",
    input: place.expression,
    async itemsFor(expression, token) {
      const listing = await server.request("ratioLens/calculate", { expression }, token);
      lastValid = listing.rows.length > 0 ? expression.trim() : undefined;
      const results = listingItems(listing, (row) => place.offering(row));
      const suggestions = (listing.suggestions ?? []).map(({ signature, help, completed }): Item => ({
        label: signature,
        detail: help,
        fill: completed,
      }));
      if (expression.trim() === "") {
        const earlier = recent.map((input): Item => ({ label: `$(history) ${literally(input)}`, fill: input }));
        return [heading("recent"), ...earlier, heading("functions"), ...suggestions];
      }
      // While a name is half typed, its completions matter more than the error.
      return listing.error ? [...suggestions, ...results] : [...results, ...suggestions];
    },
    onClose() {
      if (lastValid) void storage.update(RECENT_KEY, [...new Set([lastValid, ...recent])].slice(0, MOST_RECENT));
    },
  });
}
