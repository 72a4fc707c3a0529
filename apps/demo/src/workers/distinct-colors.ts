import type { FaceFeature } from "@manyfaces/gis";
import { pathsOf } from "../shared/geometry.ts";

const COLORS = 6;

/**
 * One of six colours per face, such that faces with a common edge differ. Every planar graph has a vertex of
 * degree five or less, so colouring in the reverse of the order in which such vertices peel off never fails.
 */
export function distinctColors(faces: readonly FaceFeature[]): Uint8Array {
  const neighbors = neighborsOf(faces);
  const degrees = neighbors.map((around) => around.length);
  const order = [...faces.keys()].filter((face) => degrees[face] < COLORS);
  for (const face of order) {
    for (const other of neighbors[face]) if (--degrees[other] === COLORS - 1) order.push(other);
  }
  const colors = new Uint8Array(faces.length).fill(COLORS);
  for (const face of order.reverse()) {
    // Starting from the id lets most faces keep their colour through an edit.
    let color = Number.parseInt(faces[face].id.slice(-6), 16) % COLORS;
    while (neighbors[face].some((other) => colors[other] === color)) color = (color + 1) % COLORS;
    colors[face] = color;
  }
  return colors.map((color) => color % COLORS);
}

function neighborsOf(faces: readonly FaceFeature[]): number[][] {
  const neighbors = faces.map(() => new Set<number>());
  const awaitingTwin = new Map<number, number>();
  faces.forEach(({ geometry }, face) => {
    for (const ring of pathsOf(geometry)) {
      for (let i = 1; i < ring.length; i++) {
        // The same from both sides. A clash of keys would only ask two more faces to differ.
        const edge = (ring[i - 1][0] + ring[i][0]) * Math.PI + (ring[i - 1][1] + ring[i][1]);
        const other = awaitingTwin.get(edge);
        if (other === undefined) awaitingTwin.set(edge, face);
        else if (awaitingTwin.delete(edge) && other !== face) {
          neighbors[face].add(other);
          neighbors[other].add(face);
        }
      }
    }
  });
  return neighbors.map((around) => [...around]);
}
