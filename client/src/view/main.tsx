import { render } from "preact";
import { App } from "./app";
import { Player } from "./player";

render(<App player={new Player()} />, document.body);
