export { FaceWalker } from "@manyfaces/segment-faces/internal";
