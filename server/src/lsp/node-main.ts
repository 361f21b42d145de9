import { serveOnNode } from "./node";

serveOnNode();
