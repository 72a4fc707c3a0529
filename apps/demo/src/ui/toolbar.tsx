import { Eraser, MousePointer2, Move, PenLine, Redo2, SquareDashed, Undo2 } from "lucide-preact";
import { canRedo, canUndo, redo, undo } from "../state/scene.ts";
import { canFinishSketch, chooseTool, finishSketch, type Tool, tool } from "../state/tools.ts";
import { pin } from "../state/workspace.ts";
import { IconButton } from "./fields.tsx";

const TOOLS = [
  ["inspect", "Inspect", MousePointer2],
  ["draw", "Draw", PenLine],
  ["move", "Move", Move],
  ["delete", "Delete", Eraser],
  ["limit", "Limit", SquareDashed],
] as const;

const HINTS: Record<Tool, string> = {
  inspect: "Pick any place to pin its face",
  draw: "Place corners, and the last one twice. They snap to lines",
  move: "Pick a line, then drag it or one of its corners",
  delete: "Pick a line to delete it",
  limit: "Place the corners of your study area",
};

export function Toolbar() {
  return (
    <div class="tools">
      <fieldset class="card toolbar" aria-label="Tools">
        {TOOLS.map(([name, label, Icon]) => (
          <button
            type="button"
            key={name}
            aria-pressed={tool.value === name}
            onClick={() => chooseTool(name)}
          >
            <Icon size={16} aria-hidden />
            <span>{label}</span>
          </button>
        ))}
        <hr />
        <IconButton icon={Undo2} label="Undo" disabled={!canUndo.value} onClick={undo} />
        <IconButton icon={Redo2} label="Redo" disabled={!canRedo.value} onClick={redo} />
      </fieldset>
      <p class="hint" hidden={tool.value === "inspect" && pin.value !== null}>
        {HINTS[tool.value]}
        {canFinishSketch() && (
          <button type="button" class="primary" onClick={finishSketch}>
            Finish
          </button>
        )}
      </p>
    </div>
  );
}
