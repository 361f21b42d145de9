export { readUpsAndDowns, readUpsAndDownsNote, type EdoSteps } from "./read";
export { upsAndDowns, upsAndDownsNote, upsAndDownsSpoken } from "./write";
