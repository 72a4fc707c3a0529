import { signal } from "@preact/signals";
import { Stopped } from "../workers/connect.ts";

export interface Notice {
  readonly kind: "error" | "info";
  readonly title: string;
  readonly details?: readonly string[];
  /** It stays until it is dismissed, though later work succeeds. */
  readonly lasting?: boolean;
  /** Buttons, each of which also dismisses it. */
  readonly actions?: readonly { label: string; run(): void }[];
  /** Something the user can type to put it right. */
  readonly question?: {
    readonly fields: readonly { name: string; label: string }[];
    /** Gets the fields that were filled in. */
    answer(answers: Record<string, unknown>): void;
  };
}

export const notice = signal<Notice | null>(null);

/** A handler for rejections that tells the user, unless the work was stopped on purpose. */
export function reportAs(title: string): (error: unknown) => void {
  return (error) => {
    if (error instanceof Stopped) return;
    notice.value = {
      kind: "error",
      title,
      details: [error instanceof Error ? error.message : String(error)],
    };
  };
}

/** Takes down a notice that newer events have overtaken. */
export function expireNotice(): void {
  if (!notice.peek()?.lasting) notice.value = null;
}
