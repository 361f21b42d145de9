import type { Connection } from "vscode-languageserver";
import type { Client } from "./capabilities";
import type { Configuration } from "./configuration";
import type { Workspace } from "./workspace";

/** One client's state. */
export interface Session {
  connection: Connection;
  /** Running from `initialize` to `shutdown`. */
  stage: "new" | "running" | "shutDown";
  client: Client;
  configuration: Configuration;
  workspace: Workspace;
}

/** For a message whose failure changes nothing for us, such as a request to refresh. */
export function sendAndForget(connection: Connection, sending: Promise<unknown> | void): void {
  Promise.resolve(sending).catch((error: unknown) =>
    connection.console.warn(`The client refused a message: ${String(error)}`),
  );
}
