export { type Cutting, type CuttingCell, type CuttingOptions, cutLines } from "./cut-lines.ts";
export {
  cutSegments,
  type SegmentCutting,
  type SegmentCuttingCell,
  type SegmentCuttingOptions,
} from "./segments/cut-segments.ts";
export type { TheoremOptions, UsedCutting } from "./used-cutting.ts";
