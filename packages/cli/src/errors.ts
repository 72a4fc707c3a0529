/** The exit codes are part of the command's interface. */
export const EXIT = { ok: 0, badData: 1, badUsage: 2, bug: 70 } as const;

/** The command line is wrong, whatever the files hold. */
export class UsageError extends Error {}

/** A file cannot be read, used or written. */
export class DataError extends Error {}

/** Whoever read standard output has stopped reading. */
export class ClosedPipe extends Error {}
