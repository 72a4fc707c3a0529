import type { OverlayOptions } from "@manyfaces/gis";
import type { Remote } from "comlink";
import type { Job } from "../shared/model.ts";
import type { OnShare } from "../shared/share.ts";
import type { Reader } from "../workers/reader.worker.ts";
import type { Regions } from "../workers/regions.ts";
import { type Choices, OWN } from "./address.ts";
import { read } from "./files.ts";
import { notice } from "./notice.ts";
import { job } from "./solution.ts";
import { change, ownPoints, presentOf, showData, view, workspace } from "./workspace.ts";

/** Shows the result as a data set of its own, in the same view and with the same points. */
function derive(
  title: string,
  request: (remote: Remote<Reader>, asked: Job, onShare: OnShare) => Promise<Regions>,
  choices: Partial<Choices> = {},
): void {
  const asked = job.peek();
  if (!asked) return;
  void read(
    title,
    (remote, onShare) => request(remote, asked, onShare),
    ({ dataSet, remarks }) => {
      const here = view.peek();
      showData(OWN + dataSet.source.key, { dropped: dataSet, points: ownPoints.peek() });
      change({ view: here, all: true, ...choices });
      const details = [
        ...remarks,
        "It is a new data set. Export → Lines saves its polygons and their attributes.",
      ];
      notice.value = { kind: "info", title: dataSet.source.title, details };
    },
  );
}

export function dissolve(): void {
  const label = job.peek()?.label;
  if (!label) return;
  derive("the dissolved faces", (remote, asked, onShare) => remote.dissolveFaces(asked, label, onShare), {
    label: { from: "polygons", column: label.column },
  });
}

export function clean(gapWidth: number): void {
  derive("the cleaned polygons", (remote, { scene }, onShare) =>
    remote.cleanPolygons(scene, gapWidth, onShare),
  );
}

/** @param data - The key of another dropped data set. */
export function overlayWith(data: string, mode: OverlayOptions["mode"]): void {
  const { dropped, history } = workspace.peek().works[data];
  if (!dropped) return;
  const other = { source: dropped.source, edits: presentOf(history).edits };
  derive("the overlay", (remote, { scene }, onShare) => remote.overlayPolygons(scene, other, mode, onShare));
}
