import type { MatrixUnit } from "../../../server/src/protocol";
import type { FromView } from "./messages";

/** The user's choices, which outlast a hidden view and a reloaded window. */
interface Choices {
  tab?: string;
  matrixUnit?: MatrixUnit;
}

const api = acquireVsCodeApi<Choices>();

export function send(message: FromView): void {
  api.postMessage(message);
}

export function choices(): Choices {
  return api.getState() ?? {};
}

export function remember(choice: Choices): void {
  api.setState({ ...choices(), ...choice });
}
