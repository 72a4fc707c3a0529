import type { ComponentChildren } from "preact";
import { ARROWS } from "../shared/arrows.ts";
import type { Box } from "../shared/model.ts";
import type { Pair } from "./construction.ts";

/** For a `points` attribute. SVG's y runs downwards. */
export const pointsOf = (pairs: readonly Pair[]) => pairs.map(([x, y]) => `${x},${-y}`).join(" ");

/** A pointer-down handler that reports where the pointer is, and where it came down, until it is let go. */
export function dragging(onDrag: (at: Pair, held: Pair) => void) {
  return (down: PointerEvent) => {
    const element = down.currentTarget;
    if (!(element instanceof SVGGraphicsElement)) return;
    const locate = ({ clientX, clientY }: PointerEvent): Pair => {
      const toPlane = element.ownerSVGElement?.getScreenCTM()?.inverse();
      const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(toPlane);
      return [x, -y];
    };
    const held = locate(down);
    element.setPointerCapture(down.pointerId);
    element.onpointermove = (move) => onDrag(locate(move), held);
    element.onlostpointercapture = () => {
      element.onpointermove = null;
    };
  };
}

interface HandleProps {
  at: Pair;
  /** In the plane's units, and also the step of an arrow key. */
  radius: number;
  label: string;
  class: string;
  onMove(to: Pair): void;
  onActive?(active: boolean): void;
}

/** A dot that is moved by dragging or by the arrow keys. */
export function Handle({ at: [x, y], radius, label, class: classes, onMove, onActive }: HandleProps) {
  const onKeyDown = (event: KeyboardEvent) => {
    const direction = ARROWS[event.key];
    if (!direction) return;
    event.preventDefault();
    onMove([x + radius * direction[0], y + radius * direction[1]]);
  };
  return (
    // biome-ignore lint/a11y/useSemanticElements: SVG has no button.
    <g
      class={`handle ${classes}`}
      role="button"
      tabindex={0}
      aria-label={`${label}: move with the arrow keys`}
      onKeyDown={onKeyDown}
      onPointerDown={dragging(onMove)}
      onPointerEnter={() => onActive?.(true)}
      onPointerLeave={() => onActive?.(false)}
      onFocusIn={() => onActive?.(true)}
      onFocusOut={() => onActive?.(false)}
    >
      <circle class="reach" cx={x} cy={-y} r={2.6 * radius} />
      <circle class="dot" cx={x} cy={-y} r={radius} />
    </g>
  );
}

interface PlaneProps {
  title: string;
  about: string;
  box: Box;
  children: ComponentChildren;
}

export function Plane({ title, about, box: [minX, minY, maxX, maxY], children }: PlaneProps) {
  return (
    <figure class="plane">
      <figcaption>
        <b>{title}</b> <span class="muted">{about}</span>
      </figcaption>
      <svg viewBox={`${minX} ${-maxY} ${maxX - minX} ${maxY - minY}`} aria-label={title}>
        {children}
      </svg>
    </figure>
  );
}
