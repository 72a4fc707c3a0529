import { effect } from "@preact/signals";
import ScaleLine from "ol/control/ScaleLine.js";
import Zoom from "ol/control/Zoom.js";
import { defaults } from "ol/interaction/defaults.js";
import KeyboardPan from "ol/interaction/KeyboardPan.js";
import TileLayer from "ol/layer/Tile.js";
import OlMap from "ol/Map.js";
import OSM from "ol/source/OSM.js";
import { planar } from "../state/scene.ts";
import { tiles } from "../state/workspace.ts";
import { dragInteraction, nudge } from "./drag.ts";
import { markLayers } from "./marks-layer.ts";
import { pictureLayer } from "./picture-layer.ts";
import { followPointer } from "./pointer.ts";
import { followView } from "./view.ts";

export const map = new OlMap({
  controls: [new Zoom()],
  interactions: defaults({ altShiftDragRotate: false, pinchRotate: false }),
});

export function mountMap(element: HTMLElement): void {
  const background = new TileLayer({ source: new OSM(), className: "tiles", visible: false });
  const scale = new ScaleLine();
  map.setTarget(element);
  map.setLayers([background, pictureLayer(map), ...markLayers()]);
  // Steps small enough to aim with.
  map.addInteraction(new KeyboardPan({ pixelDelta: 16, duration: 0 }));
  map.addInteraction(dragInteraction(map));
  element.addEventListener("keydown", (event) => nudge(map, event));
  followView(map);
  followPointer(map, element);
  effect(() => {
    background.setVisible(tiles.value && !planar.value);
    scale.setMap(planar.value ? null : map);
  });
}
