export { buffersOf, type Paths, PathsBuilder } from "./paths.ts";
