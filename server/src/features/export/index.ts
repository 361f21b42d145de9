export { exportTuning, type Exported } from "./export-tuning";
export { readFrequency, type Placement } from "./placement";
export { checkTuning, type Tuning } from "./tuning";
