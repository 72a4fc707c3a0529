// What JavaScript calls.
import {
  type Bytes,
  type Doubles,
  doubles,
  give,
  type int,
  ints,
  release,
  take,
} from "@manyfaces/predicates/internal";
import { FacePrinter } from "./face-printer.ts";
import { FeatureScanner } from "./feature-scanner.ts";

export { resetMemory } from "@manyfaces/predicates/internal";

const counts = /* @__PURE__ */ ints(4);
const box = /* @__PURE__ */ doubles(4);

export function newScanner(capacity: int, wantsProperties: boolean): FeatureScanner {
  return new FeatureScanner(capacity, wantsProperties);
}

/** Takes text that ends in a zero byte. */
export function loadText(scanner: FeatureScanner): void {
  release(scanner.cursor.text);
  scanner.cursor.text = take<Bytes>();
}

export function nextObject(scanner: FeatureScanner, from: int, end: int): int {
  return scanner.nextObject(from, end);
}

function giveBox(coordinates: Doubles, length: int): void {
  for (let side = 0; side < 4; side++) box[side] = coordinates[side & 1];
  for (let at = 0; at < length; at++) {
    if (coordinates[at] < box[at & 1]) box[at & 1] = coordinates[at];
    else if (coordinates[at] > box[2 + (at & 1)]) box[2 + (at & 1)] = coordinates[at];
  }
  give(box, 4);
}

/** `geojson-scan.ts` lists what it gives. Without a feature, that is only the counts. */
export function scanFeatures(scanner: FeatureScanner, from: int, isInList: boolean): void {
  counts[0] = scanner.scan(from, isInList);
  counts[1] = scanner.cursor.at;
  counts[2] = scanner.featureCount;
  counts[3] = scanner.lines;
  give(counts, 4);
  if (scanner.featureCount === 0) return;
  give(scanner.coordinates, 2 * scanner.vertexCount);
  give(scanner.offsets, scanner.pathCount + 1);
  give(scanner.features, scanner.pathCount);
  give(scanner.kinds, scanner.pathCount);
  give(scanner.members, scanner.membersSize);
  giveBox(scanner.coordinates, 2 * scanner.vertexCount);
}

export function newPrinter(): FacePrinter {
  return new FacePrinter();
}

/** Gives about `size` bytes, or none once all faces have been printed. */
export function printFaces(printer: FacePrinter, size: int, isInList: boolean): void {
  printer.print(size, isInList);
  give(printer.json.text, printer.json.size);
}
