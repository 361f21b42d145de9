import { render } from "preact";
import { Player } from "../player";
import { Comparison } from "./comparison";
import type { FromComparison, ToComparison } from "./messages";

const api = acquireVsCodeApi();
const player = new Player();
const send = (message: FromComparison): void => api.postMessage(message);

addEventListener("message", ({ data }: MessageEvent<ToComparison>) => {
  const { a, b } = data.comparison;
  // The key drops the selection when other scales are shown.
  render(<Comparison key={`${a.name}/${b.name}`} {...data} player={player} send={send} />, document.body);
});
addEventListener("keydown", ({ key }) => key === "Escape" && player.stop());
send({ type: "ready" });
