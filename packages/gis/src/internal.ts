export { eachFace } from "./batch.ts";
