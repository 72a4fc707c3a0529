import type { ReadOptions } from "./types.ts";

/** A fault in a file or an option, as opposed to a bug. The message is one line, fit to show to a user. */
export class FormatError extends Error {
  override readonly name = "FormatError";
  /** The options that would settle the matter, if any would. */
  readonly options: readonly (keyof ReadOptions)[];

  constructor(message: string, ...options: (keyof ReadOptions)[]) {
    super(message);
    this.options = options;
  }
}

/** A piece of a user's text, short and on one line, for a message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}

export function quoteAll(names: readonly string[]): string {
  return names.slice(0, 12).map(quote).join(", ") + (names.length > 12 ? ", …" : "");
}

/** What a library threw, short and on one line. */
export function reasonOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return message.replace(/[\s\p{Cc}]+/gu, " ").slice(0, 160);
}

export const cutOff = (where: string): FormatError => new FormatError(`the file is cut off ${where}`);
export const corrupt = (what: string): FormatError => new FormatError(`the file is corrupt: ${what}`);

/** Puts the file's name in front. Libraries report bad bytes in their own ways, so any other error means that. */
export function blame(name: string, error: unknown): Error {
  if (error instanceof DOMException && error.name === "AbortError") return error;
  if (error instanceof FormatError) return new FormatError(`${name}: ${error.message}`, ...error.options);
  const blamed = new FormatError(`${name}: the file is corrupt or cut off (${reasonOf(error)})`);
  blamed.cause = error;
  return blamed;
}
