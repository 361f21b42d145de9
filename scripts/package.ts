import { parseArgs } from "node:util";
import { main } from "./shell";
import { packageExtension } from "./vsix";

main(async () => {
  const { values } = parseArgs({ options: { repository: { type: "string" } } });
  await packageExtension({ address: values.repository });
});
