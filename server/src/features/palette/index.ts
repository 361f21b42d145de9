export { approximations } from "./approximate";
export { calculation } from "./calculate";
export { continuedFraction } from "./continued-fraction";
export { newKeymap } from "./new-keymap";
export { newScale } from "./new-scale";
export { treeNode } from "./tree";
