import { serveOnNode } from "../lsp/node";
import { runProgram } from "./program";

// An editor waits for this call, which needs no parser of arguments.
const isPlainServer = ["lsp", "lsp --stdio"].includes(process.argv.slice(2).join(" "));
if (isPlainServer) serveOnNode();
else runProgram();
