import Collection from "ol/Collection.js";
import { type Condition, shiftKeyOnly, singleClick } from "ol/events/condition.js";
import BaseEvent from "ol/events/Event.js";
import type { EventsKey } from "ol/events.js";
import { containsCoordinate } from "ol/extent.js";
import Interaction, { type InteractionOnSignature } from "ol/interaction/Interaction.js";
import VectorLayer from "ol/layer/Vector.js";
import type OlMap from "ol/Map.js";
import type MapBrowserEvent from "ol/MapBrowserEvent.js";
import type { OnSignature } from "ol/Observable.js";
import { equivalent, getUserProjection } from "ol/proj.js";
import VectorSource from "ol/source/Vector.js";
import type { FlatStyleLike } from "ol/style/flat.js";
import type { StyleLike } from "ol/style/Style.js";
import { isAbort, LineFollower } from "./line-follower.ts";
import { announceError, type FaceErrorEvent, type LookupOptions, type MapFace } from "./options.ts";

export interface FaceInteractionOptions extends LookupOptions {
  /** Lines, and polygons as outlines. */
  readonly source: VectorSource;
  /** Which events pick a face. @defaultValue `singleClick` */
  readonly condition?: Condition;
  /** Which picks add or remove one face, and keep the others. @defaultValue `shiftKeyOnly` */
  readonly toggleCondition?: Condition;
  /** Where picked faces are kept. */
  readonly features?: Collection<MapFace>;
  /** Of picked faces. With null they are not drawn. */
  readonly style?: StyleLike | FlatStyleLike | null;
  /** Of the face under the pointer. With null it is not drawn. */
  readonly previewStyle?: StyleLike | FlatStyleLike | null;
  /** Whether faces are found and drawn in every copy of the world. @defaultValue that of `source` */
  readonly wrapX?: boolean;
}

/** `preview`: the face under the pointer has changed. `pick`: a click has changed the picked faces, or missed. */
export class FaceEvent extends BaseEvent {
  /** Null outside all faces, exactly on a line, or when the pointer has left the map. */
  readonly face: MapFace | null;
  /** The click, or the pointer's last move. */
  readonly mapBrowserEvent: MapBrowserEvent;

  constructor(type: "preview" | "pick", face: MapFace | null, mapBrowserEvent: MapBrowserEvent) {
    super(type);
    this.face = face;
    this.mapBrowserEvent = mapBrowserEvent;
  }
}

type FaceInteractionOn<Return> = OnSignature<"preview" | "pick", FaceEvent, Return> &
  OnSignature<"error", FaceErrorEvent, Return> &
  InteractionOnSignature<Return>;

const PICKED_STYLE = { "fill-color": "rgba(0,153,255,0.3)", "stroke-color": "#0099ff", "stroke-width": 3 };
const PREVIEW_STYLE = {
  "fill-color": "rgba(0,153,255,0.12)",
  "stroke-color": "#0099ff",
  "stroke-width": 1.5,
};

/**
 * Previews the face under the pointer, and picks it on click. Lines are indexed when the pointer first
 * comes, and followed edit by edit. Picked faces are the user's: edits leave them as they were.
 */
export class FaceInteraction extends Interaction {
  declare on: FaceInteractionOn<EventsKey>;
  declare once: FaceInteractionOn<EventsKey>;
  declare un: FaceInteractionOn<void>;

  readonly #options: FaceInteractionOptions;
  readonly #picked: Collection<MapFace>;
  readonly #pickedSource: VectorSource<MapFace>;
  readonly #preview: VectorSource<MapFace>;
  #overlays: VectorLayer[] = [];
  #follower?: LineFollower;
  /** The pointer's last move, while it is over the map. */
  #pointer?: MapBrowserEvent;
  #isPreviewQueued = false;
  #queue: Promise<void> = Promise.resolve();

  constructor(options: FaceInteractionOptions) {
    super();
    this.#options = options;
    this.#picked = options.features ?? new Collection();
    const overlay = { useSpatialIndex: false, wrapX: options.wrapX ?? options.source.getWrapX() };
    this.#pickedSource = new VectorSource({ ...overlay, features: this.#picked });
    this.#preview = new VectorSource(overlay);
    this.on("change:active", this.#endPreview);
  }

  /** The picked faces. */
  getFeatures(): Collection<MapFace> {
    return this.#picked;
  }

  /** Called by the map. It always lets the event go on to other interactions. */
  override handleEvent(event: MapBrowserEvent): boolean {
    const { condition = singleClick } = this.#options;
    if (event.type === "pointermove" && !event.dragging) {
      this.#pointer = event;
      this.#queuePreview();
    }
    if (condition(event)) this.#enqueue(() => this.#pick(event));
    return true;
  }

  /** Called by the map. Leaving one drops the index, the worker and all listeners on it and on the lines. */
  override setMap(map: OlMap | null): void {
    this.#endPreview();
    this.#follower?.dispose();
    this.#follower = undefined;
    this.getMap()?.getViewport()?.removeEventListener("pointerleave", this.#endPreview);
    for (const overlay of this.#overlays.splice(0)) {
      overlay.setMap(null);
      overlay.dispose();
    }
    super.setMap(map);
    if (!map) return;
    map.getViewport()?.addEventListener("pointerleave", this.#endPreview);
    const { style = PICKED_STYLE, previewStyle = PREVIEW_STYLE } = this.#options;
    const whileMoving = { map, updateWhileAnimating: true, updateWhileInteracting: true };
    this.#overlays = [
      new VectorLayer({ ...whileMoving, source: this.#preview, style: previewStyle }),
      new VectorLayer({ ...whileMoving, source: this.#pickedSource, style }),
    ];
  }

  protected override disposeInternal(): void {
    this.getMap()?.removeInteraction(this);
    this.setMap(null);
    super.disposeInternal();
  }

  readonly #endPreview = (): void => {
    const pointer = this.#pointer;
    this.#pointer = undefined;
    if (pointer) this.#showPreview(null, pointer);
  };

  #enqueue(task: () => Promise<void>): void {
    this.#queue = this.#queue.then(task).catch((error) => {
      if (!isAbort(error)) announceError(this, error);
    });
  }

  /** Moves that come while a face is being found share the next search. */
  #queuePreview(): void {
    if (this.#isPreviewQueued) return;
    this.#isPreviewQueued = true;
    this.#enqueue(async () => {
      this.#isPreviewQueued = false;
      const pointer = this.#pointer;
      if (!pointer) return;
      const face = await this.#faceAt(pointer);
      if (this.#pointer) this.#showPreview(face, pointer);
    });
  }

  #showPreview(face: MapFace | null, event: MapBrowserEvent): void {
    if (face?.getId() === this.#preview.getFeatures()[0]?.getId()) return;
    this.#preview.clear();
    if (face) this.#preview.addFeature(face);
    this.dispatchEvent(new FaceEvent("preview", face, event));
  }

  async #pick(event: MapBrowserEvent): Promise<void> {
    const { toggleCondition = shiftKeyOnly } = this.#options;
    const face = await this.#faceAt(event);
    if (!this.getActive()) return;
    if (!toggleCondition(event)) this.#picked.clear();
    const twin = face && this.#picked.getArray().find((picked) => picked.getId() === face.getId());
    if (twin) this.#picked.remove(twin);
    else if (face) this.#picked.push(face);
    this.dispatchEvent(new FaceEvent("pick", twin ?? face, event));
  }

  async #faceAt({ map, coordinate }: MapBrowserEvent): Promise<MapFace | null> {
    if (map !== this.getMap()) throw new DOMException("the interaction has left the map", "AbortError");
    const projection = getUserProjection() ?? map.getView().getProjection();
    if (!this.#follower || !equivalent(projection, this.#follower.projection)) {
      this.#follower?.dispose();
      this.#follower = new LineFollower(this.#options.source, projection, this.#options, () =>
        this.#queuePreview(),
      );
    }
    const follower = this.#follower;
    await follower.catchUp();
    const [face] = await follower.facesAt([coordinate]);
    const found = face && follower.toMapFace(face);
    const extent = found?.getGeometry()?.getExtent();
    return extent && (this.#preview.getWrapX() || containsCoordinate(extent, coordinate)) ? found : null;
  }
}
