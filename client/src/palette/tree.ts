import type { TreeRangeName } from "../../../server/src/protocol";
import type { Server } from "../server";
import { heading, listingItems, showLiveList, type Item } from "./live-list";
import { Place } from "./place";

const RANGES: Record<TreeRangeName, string> = {
  sternBrocot: "the whole tree, 0/1 to 1/0",
  octaveReduced: "the octave, 1/1 to 2/1",
  farey: "the Farey tree, 0/1 to 1/1",
};

export async function exploreTree(server: Server): Promise<void> {
  const place = await Place.find(server);
  const open = (input: string, range: TreeRangeName): void =>
    showLiveList({
      title: `Ratio Lens: Explore ${RANGES[range]}`,
      placeholder: "Type a fraction or a code such as RLL, or walk with the arrow keys and Enter",
      input,
      async itemsFor(expression, token) {
        const listing = await server.request("ratioLens/treeNode", { expression, range }, token);
        const nodes = listingItems(listing, (row) =>
          row.group === "here" || row.group === "code"
            ? place.offering(row)
            : { buttons: place.inserting(row).buttons, fill: row.text },
        );
        const otherRanges = (Object.keys(RANGES) as TreeRangeName[])
          .filter((other) => other !== range)
          .map((other): Item => ({
            label: `$(list-tree) Switch to ${RANGES[other]}`,
            act: (current) => switchTo(other, current),
          }));
        return [...nodes, heading("range"), ...otherRanges];
      },
    });
  // A node outside the new range gives way to that range's root.
  const switchTo = async (range: TreeRangeName, expression: string): Promise<void> => {
    const { error } = await server.request("ratioLens/treeNode", { expression, range });
    open(error ? "" : expression, range);
  };
  open(place.expression, "sternBrocot");
}
