export { entropyCurve } from "./entropy";
export { scaleFocus } from "./focus";
export { mapPiano } from "./piano";
export { scaleView } from "./scale-view";
export { exportScale, scaleTable, tableCells } from "./table";
