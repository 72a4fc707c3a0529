export { type PartitionOptions, partitionOf } from "./build.ts";
export { Partition, type PartitionColumns } from "./partition.ts";
export { buffersOf, type Paths } from "./paths.ts";
export { PathsBuilder } from "./public-builder.ts";
