import { effect } from "@preact/signals";
import { formatAddress, parseAddress } from "./address.ts";
import { openSample } from "./data.ts";
import { notice } from "./notice.ts";
import { dataSet } from "./scene.ts";
import { change, settings } from "./settings.ts";

/** Browsers refuse a page that rewrites its address too often. */
const WRITE_DELAY = 150;

function openAddress(): void {
  let linked = parseAddress(location.hash);
  if (linked.data === "own") {
    notice.value = {
      kind: "info",
      title: "This link was made with a dropped file",
      details: ["Files never leave the machine that they were opened on. Drop it here to see it again."],
    };
    linked = { ...parseAddress(""), page: linked.page };
  }
  change({ page: linked.page });
  if (linked.data !== "own") void openSample(linked.data, linked);
}

/** Opens what the address names, and keeps it up to date from then on. */
export function followAddress(): void {
  openAddress();
  addEventListener("hashchange", openAddress);
  effect(() => {
    if (!dataSet.value) return;
    const address = formatAddress(settings.value);
    const timer = setTimeout(() => history.replaceState(null, "", address), WRITE_DELAY);
    return () => clearTimeout(timer);
  });
}
