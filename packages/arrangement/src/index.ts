export type { Curves, ManyFaces, Point, Points } from "./input.ts";
