import type { BBox } from "geojson";
import type { ComponentChildren } from "preact";
import { ARROWS } from "../shared/arrows.ts";
import { isInBox, type Pair, within } from "./coordinates.ts";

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

interface LabelProps {
  at: Pair;
  box: BBox;
  text: string;
  class?: string;
}

/** Text above and to the right of a place, or as near to that as the frame allows. */
export function Label({ at, box, text, class: classes }: LabelProps) {
  const unit = box[2];
  const x = Math.min(at[0] + 0.035 * unit, 0.84 * unit);
  const y = Math.min(at[1] + 0.035 * unit, 0.86 * unit);
  // Browsers round tiny font sizes, so the text is set large and scaled down.
  return (
    <text class={classes} transform={`translate(${x} ${-y}) scale(${0.004 * unit})`}>
      {text}
    </text>
  );
}

/** An arrowhead at the frame that points to a place beyond it. Nothing, if the place is in view. */
export function Beyond({ at, box, class: classes }: Omit<LabelProps, "text">) {
  if (isInBox(box, at)) return null;
  const [x, y] = within(box, at);
  const degrees = (Math.atan2(y - at[1], at[0] - x) * 180) / Math.PI;
  return (
    <polygon
      class={`beyond ${classes}`}
      points="1,0 -1,0.8 -1,-0.8"
      transform={`translate(${x} ${-y}) rotate(${degrees}) scale(${0.03 * box[2]})`}
    />
  );
}

function Axes({ box, names }: { box: BBox; names: readonly string[] }) {
  const unit = box[2];
  const half = unit / 2;
  const tick = 0.015 * unit;
  const ticks = [-half, half].map((at) => `M${at} ${-tick}V${tick}M${-tick} ${at}H${tick}`).join("");
  return (
    <g class="axes">
      <path d={`M${-unit} 0H${unit}M0 ${-unit}V${unit}${ticks}`} />
      <Label at={[0.9 * unit, 0]} box={box} text={names[0]} />
      <Label at={[0, unit]} box={box} text={names[1]} />
      <Label at={[half - 0.07 * unit, -0.13 * unit]} box={box} text={String(half)} />
      <Label at={[0, half - 0.055 * unit]} box={box} text={String(half)} />
    </g>
  );
}

interface PlaneProps {
  title: string;
  about: string;
  /** A square about the origin. */
  box: BBox;
  axes: readonly [across: string, up: string];
  children: ComponentChildren;
}

export function Plane({ title, about, box, axes, children }: PlaneProps) {
  const [minX, minY, maxX, maxY] = box;
  return (
    <figure class="plane">
      <figcaption>
        <b>{title}</b> <span class="muted">{about}</span>
      </figcaption>
      <svg viewBox={`${minX} ${-maxY} ${maxX - minX} ${maxY - minY}`} aria-label={title}>
        {children}
        <Axes box={box} names={axes} />
      </svg>
    </figure>
  );
}
