export { adviceOn } from "./advice";
export { calculate, evaluateText, withDeadline, type Calculation } from "./calculate";
export { signatureOf } from "./function";
export { FUNCTION_GROUPS } from "./functions";
export { noteOn, toJson, type Json } from "./json";
export { NODE, toContinuedFraction, toFraction } from "./parameters";
export { inline, present, termsRow } from "./present";
export { suggest } from "./suggest";
export { termValue, toQuantity, type Value } from "./value";
