export { exportTuning, type Exported } from "./export-tuning";
export { exportInterview } from "./interview";
export type { Placement } from "./placement";
export { checkTuning, type Tuning } from "./tuning";
