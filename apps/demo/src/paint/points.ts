import { IN_FACE, ON_LINE } from "../shared/model.ts";
import type { Theme } from "../shared/theme.ts";
import type { Pen } from "./pen.ts";

/** Dots for points in faces, diamonds for points on lines, crosses for the rest; smaller the more there are. */
export function drawPoints(pen: Pen, points: Float64Array, places: Uint8Array, theme: Theme): void {
  const { context, viewport } = pen;
  const [minX, minY, maxX, maxY] = viewport.extent;
  const visible = [...places.keys()].filter((i) => {
    const x = points[2 * i];
    const y = points[2 * i + 1];
    return x >= minX && x <= maxX && y >= minY && y <= maxY;
  });
  const radius = Math.min(2.6, Math.max(0.5, 11 * visible.length ** -0.28));
  context.lineWidth = 0.5 * radius;
  for (const i of visible) {
    const x = pen.x(points[2 * i]);
    const y = pen.y(points[2 * i + 1]);
    context.beginPath();
    if (places[i] === IN_FACE) {
      context.fillStyle = theme.ink;
      context.arc(x, y, radius, 0, 2 * Math.PI);
      context.fill();
    } else if (places[i] === ON_LINE) {
      const reach = Math.max(4, 2.2 * radius);
      context.fillStyle = theme.lit;
      context.moveTo(x - reach, y);
      context.lineTo(x, y - reach);
      context.lineTo(x + reach, y);
      context.lineTo(x, y + reach);
      context.fill();
    } else {
      context.strokeStyle = theme.line;
      context.moveTo(x - radius, y - radius);
      context.lineTo(x + radius, y + radius);
      context.moveTo(x - radius, y + radius);
      context.lineTo(x + radius, y - radius);
      context.stroke();
    }
  }
}
