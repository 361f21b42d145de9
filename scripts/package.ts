import { main } from "./shell";
import { packageExtension } from "./vsix";

main(packageExtension);
