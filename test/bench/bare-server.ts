import { createConnection } from "vscode-languageserver/node";

// The floor: the least that a server on this library can do.
const connection = createConnection(process.stdin, process.stdout);
connection.onInitialize(() => ({ capabilities: { hoverProvider: true } }));
connection.onHover(() => ({ contents: "hover" }));
connection.listen();
