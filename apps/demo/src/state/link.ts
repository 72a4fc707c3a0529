import { signal } from "@preact/signals";
import { formatAddress, parseAddress } from "./address.ts";
import { notice } from "./notice.ts";
import { canShow, changeWorkspace, settings, showLink, workspace } from "./workspace.ts";

/** Browsers refuse a page that rewrites its address too often. */
const WRITE_INTERVAL = 350;

/** The address as the page last read or wrote it. Any other is a step of the user's that is yet to be followed. */
let known = "";
/** The address of the settings, which may be yet to be written. */
let wanted = "";
/** The view and data set that the history's present entry stands for. */
let entry = "";
let resting = false;

/** Whether the address holds the present settings. */
export const linked = signal(false);

const entryOf = ({ page, data }: { page: string; data: string }) => `${page} ${data}`;

function write(method: "replaceState" | "pushState"): void {
  if (location.hash !== known) return;
  if (wanted !== known) history[method](null, "", wanted);
  known = location.hash;
  linked.value = true;
}

function writeSoon(): void {
  linked.value = wanted === known;
  if (resting || wanted === known) return;
  resting = true;
  write("replaceState");
  setTimeout(() => {
    resting = false;
    writeSoon();
  }, WRITE_INTERVAL);
}

function openAddress(): void {
  known = location.hash;
  const asked = parseAddress(known);
  if (canShow(asked.data)) {
    entry = entryOf(asked);
    showLink(asked);
    return;
  }
  entry = entryOf({ ...asked, data: workspace.peek().data });
  changeWorkspace({ page: asked.page });
  notice.value = {
    kind: "info",
    title: "This link was made with a dropped file",
    details: ["Files never leave the browser that they were opened in. Drop it here to see it again."],
    lasting: true,
  };
}

/**
 * Opens what the address names, and keeps it up to date from then on. Another view or data set is a step for Back.
 */
export function followAddress(): void {
  entry = entryOf(workspace.peek());
  if (location.hash.length > 1) openAddress();
  known = location.hash;
  addEventListener("hashchange", () => {
    if (location.hash !== known) openAddress();
  });
  // A reload opens the address as it stands when it begins.
  addEventListener("beforeunload", () => write("replaceState"));
  settings.subscribe((now) => {
    const isStep = entryOf(now) !== entry;
    if (isStep) write("replaceState");
    entry = entryOf(now);
    wanted = formatAddress(now);
    if (isStep) write("pushState");
    else writeSoon();
  });
}
