import { Kernel } from "@manyfaces/predicates/internal";
import { binary } from "./kernel/binary.js";
import * as source from "./kernel/entry.ts";
import * as host from "./kernel/host.ts";

// Engines call their own Math.cos from WebAssembly without going through JavaScript.
export const kernel = /* @__PURE__ */ new Kernel("partition", source, binary, () => ({
  ...host,
  cosine: Math.cos,
}));
