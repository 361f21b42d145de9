import type { Server } from "../server";
import type { ComparisonPanel } from "../view-host/comparison-panel";
import { currentScale, pickScale } from "./pick-scale";

export async function compareWithScale(server: Server, panel: ComparisonPanel): Promise<void> {
  const scale = await currentScale(server);
  const other = scale && (await pickScale("Ratio Lens: Compare with Scale", scale.uri));
  if (other) await panel.show(scale, { uri: other.toString(), line: 0 });
}
