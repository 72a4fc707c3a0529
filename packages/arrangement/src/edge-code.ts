// An edge with a direction is one integer: 4 × the least segment that covers it, plus these flags.

/** The edge is walked towards its segment's lesser end. */
export const BACKWARD = 1;
export { SHARED } from "./kernel/edge-names.ts";

export const segmentOf = (code: number): number => code >> 2;
