import { Kernel } from "@manyfaces/predicates/internal";
import { binary } from "./kernel/binary.js";
import * as source from "./kernel/entry.ts";
import * as host from "./kernel/host.ts";

/** Scans and prints JSON. */
export const kernel = /* @__PURE__ */ new Kernel("formats", source, binary, () => host);
