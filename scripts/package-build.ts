import type { Options } from "tsup";

/** The tsup settings that every package shares. */
export function packageBuild(entry: string[]): Options {
  return { entry, format: "esm", target: "es2023", dts: true, clean: true, removeNodeProtocol: false };
}
