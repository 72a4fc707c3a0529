// What the kernel leaves to JavaScript.
import type { int } from "@manyfaces/predicates/internal";

/** A character of the number as `JSON.stringify` writes it, or 0 past its end. */
export function numberCharacter(value: number, index: int): int {
  return JSON.stringify(value).charCodeAt(index) || 0;
}
