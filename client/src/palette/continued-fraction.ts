import type { Server } from "../server";
import { listingItems, showLiveList } from "./live-list";
import { Place } from "./place";

export async function continuedFraction(server: Server): Promise<void> {
  const place = await Place.find(server);
  showLiveList({
    title: "Ratio Lens: Continued Fraction",
    placeholder: "An interval or a number, such as 7\\12, 355/113, sqrt(2) or [3; 7, 16]",
    input: place.expression,
    async itemsFor(expression, token) {
      const listing = await server.request("ratioLens/continuedFraction", { expression }, token);
      return listingItems(listing, (row) => place.offering(row));
    },
  });
}
