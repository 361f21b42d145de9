export { entropyCurve } from "./entropy";
export { scaleFocus } from "./focus";
export { mapPiano } from "./piano";
export { scaleView } from "./scale-view";
export { scaleTable, tableCells } from "./table";
export { exportScale } from "./table-text";
