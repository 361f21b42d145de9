import { Uri, workspace, type ExtensionContext } from "vscode";
import {
  BrowserMessageReader,
  BrowserMessageWriter,
  LanguageClient,
  type MessageTransports,
} from "vscode-languageclient/browser";
import { start } from "./extension";

export { deactivate } from "./extension";

export async function activate(context: ExtensionContext): Promise<void> {
  // Some hosts refuse a worker from the extension's own address, but none refuses a Blob.
  const bundle = await workspace.fs.readFile(Uri.joinPath(context.extensionUri, "dist/server-web.js"));
  const address = URL.createObjectURL(new Blob([bundle as BlobPart], { type: "text/javascript" }));
  let worker: Worker | undefined;
  // The host wraps `Worker`, so the client would not know one if we handed it over as it is.
  const startWorker = (): Promise<MessageTransports> => {
    worker?.terminate();
    worker = new Worker(address);
    return Promise.resolve({ reader: new BrowserMessageReader(worker), writer: new BrowserMessageWriter(worker) });
  };
  context.subscriptions.push({ dispose: () => worker?.terminate() });
  await start(context, (id, name, options) => new LanguageClient(id, name, startWorker, options));
}
