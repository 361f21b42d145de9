import { Uri, type Webview } from "vscode";

/** The page holds no text from any file: all of that arrives in messages, and is set as text. */
export function loadPage(webview: Webview, extensionUri: Uri, bundle: "view" | "comparison"): void {
  const folder = Uri.joinPath(extensionUri, "dist");
  const address = (name: string): string => webview.asWebviewUri(Uri.joinPath(folder, name)).toString();
  webview.options = { enableScripts: true, localResourceRoots: [folder] };
  webview.html = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${webview.cspSource}; script-src ${webview.cspSource}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Scale</title>
    <link rel="stylesheet" href="${address(`${bundle}.css`)}">
  </head>
  <body><script src="${address(`${bundle}.js`)}"></script></body>
</html>`;
}
