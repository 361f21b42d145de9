import type { FromView } from "./messages";

export interface SavedState {
  tab: string;
}

const api = acquireVsCodeApi<SavedState>();

export function send(message: FromView): void {
  api.postMessage(message);
}

export function savedState(): SavedState | undefined {
  return api.getState();
}

export function saveState(state: SavedState): void {
  api.setState(state);
}
