export type { Measure, TreeNode } from "./nodes.ts";
export { PersistentTree } from "./persistent-tree.ts";
