import { ErrorCodes, ResponseError, type Connection } from "vscode-languageserver";
import { LIMITS } from "../notation/limits";
import { READ_FILE, fromBase64, type Base64, type InitializationOptions, type ReadFileParams } from "../protocol";
import { capabilitiesFor, readClient } from "./capabilities";
import { registerForTuningFiles } from "./registrations";
import { Configuration } from "./configuration";
import { customHandlers } from "./custom-requests";
import { diagnosticHandlers, reportDiagnostics } from "./diagnostics";
import { editCommandHandlers } from "./edit-command";
import { languageHandlers, refreshOnNewSettings } from "./language-requests";
import { followPairings } from "./pairings";
import { checkParams } from "./params";
import { answerRequests, requireRunning } from "./requests";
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
    const params: ReadFileParams = { uri, mostBytes: LIMITS.tuningFileSize };
    const bytes = await connection.sendRequest<Base64 | null>(READ_FILE, params).catch(() => null);
    return bytes === null ? undefined : fromBase64(bytes);
  };
  const session: Session = {
    connection,
    stage: "new",
    client: readClient({}, {}),
    configuration: new Configuration(connection, (uri) => session.workspace.isOpen(uri)),
    workspace: new Workspace(connection, readBytes),
  };

  connection.onInitialize(({ capabilities, initializationOptions }) => {
    if (session.stage !== "new") throw new ResponseError(ErrorCodes.InvalidRequest, "Send initialize only once.");
    checkParams({}, capabilities, "capabilities");
    session.client = readClient(capabilities, {
      manualUri: platform.manualUri,
      ...(initializationOptions as InitializationOptions),
    });
    session.stage = "running";
    session.configuration.start(session.client);
    session.workspace.listen();
    followPairings(session, initializationOptions as InitializationOptions | undefined);
    return { capabilities: capabilitiesFor(session.client), serverInfo: { name: "Ratio Lens" } };
  });
  connection.onInitialized(() => {
    if (session.stage !== "running") return;
    registerForTuningFiles(session);
    connection.console.info("The Ratio Lens server is ready.");
  });
  connection.onShutdown(() => {
    requireRunning(session);
    session.stage = "shutDown";
  });
  reportDiagnostics(session);
  refreshOnNewSettings(session);
  const standard = { ...languageHandlers(session), ...diagnosticHandlers(session), ...editCommandHandlers(session) };
  answerRequests(session, standard, () => customHandlers(session));
  connection.listen();
}
