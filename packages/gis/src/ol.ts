export {
  type FaceEvent,
  FaceInteraction,
  type FaceInteractionOptions,
} from "./ol/face-interaction.ts";
export { FaceSource, type FaceSourceOptions } from "./ol/face-source.ts";
export type { FaceErrorEvent, LookupOptions, MapFace, MapFaceOptions } from "./ol/options.ts";
