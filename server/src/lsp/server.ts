import { ErrorCodes, ResponseError, type Connection } from "vscode-languageserver";
import { READ_FILE, fromBase64, type Base64, type InitializationOptions, type Requests } from "../protocol";
import { capabilitiesFor, readClient, registerForTuningFiles } from "./capabilities";
import { Configuration } from "./configuration";
import { reportDiagnostics } from "./diagnostics";
import { answerLanguageRequests } from "./language-requests";
import type { Session } from "./session";
import { Workspace, type ReadBytes } from "./workspace";

/** What the platform offers, for a client that does not. */
export interface Platform {
  readBytes?: ReadBytes;
  manualUri?: string;
}

export function serve(connection: Connection, platform: Platform): void {
  const readBytes: ReadBytes = async (uri) => {
    if (!session.client.hasCommands) return platform.readBytes?.(uri);
    const bytes = await connection.sendRequest<Base64 | null>(READ_FILE, { uri }).catch(() => null);
    return bytes === null ? undefined : fromBase64(bytes);
  };
  const session: Session = {
    connection,
    client: readClient({}, {}),
    configuration: new Configuration(connection),
    workspace: new Workspace(connection, readBytes),
  };

  connection.onInitialize(({ capabilities, initializationOptions }) => {
    session.client = readClient(capabilities, {
      manualUri: platform.manualUri,
      ...(initializationOptions as InitializationOptions),
    });
    return { capabilities: capabilitiesFor(session.client), serverInfo: { name: "Ratio Lens" } };
  });
  connection.onInitialized(() => {
    session.configuration.start(session.client);
    registerForTuningFiles(session);
    connection.console.info("The Ratio Lens server is ready.");
  });
  reportDiagnostics(session);
  answerLanguageRequests(session);
  // The calculator and the view are set up when they are first asked for, which keeps the start short.
  connection.onRequest(async (method, params, token) => {
    const handlers = (await import("./custom-requests")).customHandlers(session);
    if (!Object.hasOwn(handlers, method))
      throw new ResponseError(ErrorCodes.MethodNotFound, `There is no request ${method}.`);
    return handlers[method as keyof Requests](params as never, await session.configuration.current(), token);
  });
  connection.listen();
}
