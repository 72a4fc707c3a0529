import { batch, effect, signal } from "@preact/signals";
import type { Geometry, Position } from "geojson";
import { latestOnly } from "../shared/latest-only.ts";
import type { Scene } from "../shared/model.ts";
import { inspector } from "../workers/connect.ts";
import type { Finding, Gap } from "../workers/inspector.worker.ts";
import { reportAs } from "./notice.ts";
import { addLines, scene } from "./scene.ts";
import { pin } from "./settings.ts";

/** What is at the pin. */
export const finding = signal<Finding | null>(null);
/** Null until the leak finder is asked; it is asked at once where nothing is enclosed. */
export const gaps = signal<Gap[] | "searching" | null>(null);
/** The street or gap that is being pointed at in the list. */
export const lit = signal<readonly Geometry[]>([]);

const isCurrent = (asked: Scene, point: Position) => scene.peek() === asked && pin.peek() === point;

export async function findGaps(): Promise<void> {
  const asked = scene.peek();
  const point = pin.peek();
  if (!asked || !point) return;
  gaps.value = "searching";
  const found = await inspector
    .call((remote) => remote.findGaps(asked, point))
    .catch(reportAs("Could not look for gaps"));
  if (isCurrent(asked, point)) gaps.value = found ?? null;
}

export function closeGaps(chosen: readonly Gap[]): void {
  addLines(
    "Closed gap",
    chosen.map(({ coordinates }) => coordinates),
  );
}

const inspect = latestOnly(async ([asked, point]: [Scene, Position]) => {
  const found = await inspector.call<Finding>((remote) => remote.inspect(asked, point));
  if (pin.peek() !== point) return;
  batch(() => {
    finding.value = found;
    gaps.value = null;
    lit.value = [];
  });
  if (found.at === "outside" && isCurrent(asked, point)) await findGaps();
}, reportAs("Could not inspect this place"));

const prepare = latestOnly(
  (asked: Scene) => inspector.call((remote) => remote.prepare(asked)),
  reportAs("Could not index the lines"),
);

export function followPin(): void {
  effect(() => {
    if (scene.value && pin.value) return inspect([scene.value, pin.value]);
    if (scene.value) prepare(scene.value);
    finding.value = null;
    gaps.value = null;
    lit.value = [];
  });
}
