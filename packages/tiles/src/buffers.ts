import { MessageChannel } from "node:worker_threads";

/** The buffers of all typed arrays in some plain data. */
export function buffersIn(value: unknown, found = new Set<ArrayBuffer>()): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(value)) found.add(value.buffer as ArrayBuffer);
  else if (typeof value === "object" && value)
    for (const part of Object.values(value)) buffersIn(part, found);
  return found;
}

let closedPort: MessageChannel["port1"] | undefined;

/**
 * Frees the typed arrays in some plain data at once, by sending them nowhere. Left to V8, the buffers of each tile
 * would cost a collection of the whole heap on every thread that has held them.
 */
export function release(value: unknown): void {
  if (!closedPort) {
    closedPort = new MessageChannel().port1;
    closedPort.close();
  }
  closedPort.postMessage(undefined, [...buffersIn(value)]);
}
