import { redo, undo } from "../state/scene.ts";
import { chooseTool, sketch, tool } from "../state/tools.ts";
import { change, page } from "../state/workspace.ts";

function backOut(): void {
  if (sketch.value.length > 0) sketch.value = [];
  else if (tool.value !== "inspect") chooseTool("inspect");
  else change({ pin: null });
}

export function listenForShortcuts(): void {
  addEventListener("keydown", (event) => {
    const typing =
      event.target instanceof Element && event.target.matches("[type=number], [type=text], select");
    if (typing || page.value !== "map") return;
    const key = event.key.toLowerCase();
    if (key === "escape") backOut();
    if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
    event.preventDefault();
    if (key === "y" || event.shiftKey) redo();
    else if (sketch.value.length > 0) sketch.value = sketch.value.slice(0, -1);
    else undo();
  });
}
