import { PARTNER_CHANGED, type InitializationOptions } from "../protocol";
import { sendAndForget, type Session } from "./session";

/** Takes up the pairings that the client remembers, and tells it when a file's partner changes. */
export function followPairings({ connection, workspace, client }: Session, options?: InitializationOptions): void {
  for (const [mapUri, scaleUri] of Object.entries(options?.pairings ?? {}))
    if (typeof scaleUri === "string") workspace.pair(mapUri, scaleUri);
  workspace.onPartnerChange = (uri) => {
    const isMap = workspace.get(uri)?.document.language === "keymap";
    if (isMap && client.refreshes.hints) sendAndForget(connection, connection.languages.inlayHint.refresh());
    if (client.hasCommands) sendAndForget(connection, connection.sendNotification(PARTNER_CHANGED, { uri }));
  };
}
