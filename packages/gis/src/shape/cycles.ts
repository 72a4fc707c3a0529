import type { TracedCycle, TracedFace } from "@manyfaces/segment-faces/internal";

export const cyclesOf = ({ outer, holes }: TracedFace): TracedCycle[] =>
  outer ? [outer, ...holes] : [...holes];
