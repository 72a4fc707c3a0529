import { NONE } from "../trapezoid.ts";

/** The open region between two curves and the walls through two vertices. An absent side has NONE for its curve, or for A. */
export interface Bounds {
  top: number;
  bottom: number;
  leftA: number;
  leftB: number;
  rightA: number;
  rightB: number;
}

export const wholePlane = (): Bounds => ({
  top: NONE,
  bottom: NONE,
  leftA: NONE,
  leftB: NONE,
  rightA: NONE,
  rightB: NONE,
});
