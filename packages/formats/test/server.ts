import { once } from "node:events";
import { createServer } from "node:http";

/**
 * Serves one file on the loopback interface, with ranges. `misbehave(response, part, number)` may answer a
 * request in its own way, and then returns true.
 */
export async function serve(bytes, misbehave = () => false) {
  const log = { requests: 0, bytes: 0 };
  const server = createServer((request, response) => {
    const range = /^bytes=(\d+)-(\d+)$/.exec(request.headers.range ?? "");
    const part = range ? bytes.subarray(Number(range[1]), Number(range[2]) + 1) : bytes;
    response.statusCode = range ? 206 : 200;
    response.setHeader("ETag", '"1"');
    if (range) response.setHeader("Content-Range", `bytes ${range[1]}-${range[2]}/${bytes.length}`);
    if (misbehave(response, part, log.requests++)) return;
    log.bytes += part.length;
    response.end(part);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  function close() {
    server.closeAllConnections();
    server.close();
  }
  return { url: `http://127.0.0.1:${server.address().port}/map.fgb`, log, close };
}

/** Promises the whole part, and hangs up half way through. */
export function cutShort(response, part) {
  response.setHeader("Content-Length", part.length);
  response.write(part.subarray(0, part.length >> 1), () => response.destroy());
  return true;
}
