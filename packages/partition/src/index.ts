export { type PartitionOptions, partitionOf } from "./build.ts";
export { Partition, type PartitionColumns } from "./partition.ts";
export { buffersOf, type Paths, PathsBuilder } from "./paths.ts";
