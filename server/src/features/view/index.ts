export { scaleFocus } from "./focus";
export { scaleView } from "./scale-view";
export { exportScale, scaleTable, tableCells } from "./table";
