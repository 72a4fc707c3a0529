import { type ScaleLogarithmic, scaleLog } from "d3-scale";

export interface Series {
  readonly name: string;
  readonly points: readonly (readonly [number, number])[];
}

export interface Panel {
  readonly title: string;
  readonly xLabel: string;
  readonly formatY: (value: number) => string;
  readonly series: readonly Series[];
}

type Scale = ScaleLogarithmic<number, number>;

const [WIDTH, HEIGHT, LEGEND_HEIGHT] = [440, 330, 30];
const MARGIN = { left: 68, right: 28, top: 38, bottom: 48 };
/** Okabe and Ito's colours, which colour-blind readers can tell apart. */
const COLOURS = ["#000000", "#0072b2", "#e69f00", "#009e73", "#d55e00", "#cc79a7"];

const round = (value: number) => Math.round(10 * value) / 10;

function text(x: number, y: number, content: string, anchor = "middle", extra = ""): string {
  return `<text x="${round(x)}" y="${round(y)}" text-anchor="${anchor}"${extra}>${content}</text>`;
}

function line(x1: number, y1: number, x2: number, y2: number, colour = "#e3e3e3", width = 1): string {
  const path = `M${round(x1)} ${round(y1)}L${round(x2)} ${round(y2)}`;
  return `<path d="${path}" stroke="${colour}" stroke-width="${width}"/>`;
}

function curve({ points }: Series, x: Scale, y: Scale, colour: string): string {
  const places = points.map(([px, py]) => [round(x(px)), round(y(py))]);
  const dots = places.map(([cx, cy]) => `<circle cx="${cx}" cy="${cy}" r="3" fill="${colour}"/>`);
  return `<polyline points="${places.join(" ")}" fill="none" stroke="${colour}" stroke-width="2"/>${dots.join("")}`;
}

function drawPanel({ title, xLabel, formatY, series }: Panel, names: readonly string[]): string[] {
  const points = series.flatMap((one) => one.points);
  if (points.length === 0) return [];
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  const [left, right, top, bottom] = [MARGIN.left, WIDTH - MARGIN.right, MARGIN.top, HEIGHT - MARGIN.bottom];
  const x = scaleLog([Math.min(...xs), Math.max(...xs)], [left + 8, right - 8]);
  const y = scaleLog([Math.min(...ys), Math.max(...ys)], [bottom, top]).nice();
  const [low, high] = y.domain();
  const isLabelled = high / low > 101 ? /^1e/ : /^[125]e/;
  const levels = y.ticks().filter((tick) => isLabelled.test(tick.toExponential()));
  return [
    text((left + right) / 2, 22, title, "middle", ' font-weight="600" font-size="13"'),
    text((left + right) / 2, HEIGHT - 12, xLabel),
    ...[...new Set(xs)].flatMap((tick) => [
      line(x(tick), top, x(tick), bottom),
      text(x(tick), bottom + 17, tick.toLocaleString("en")),
    ]),
    ...levels.flatMap((tick) => [
      line(left, y(tick), right, y(tick)),
      text(left - 6, y(tick) + 4, formatY(tick).replace(/\.0+ /, " "), "end"),
    ]),
    ...series.map((one) => curve(one, x, y, COLOURS[names.indexOf(one.name)])),
  ];
}

/** Log-log panels side by side, over one legend, as SVG. */
export function logLogPlot(panels: readonly Panel[]): string {
  const names = [...new Set(panels.flatMap((panel) => panel.series.map((one) => one.name)))];
  const [width, height] = [WIDTH * panels.length, HEIGHT + LEGEND_HEIGHT];
  const legend = names.flatMap((name, i) => {
    const x = width / 2 + 140 * (i - names.length / 2) + 15;
    return [
      line(x, HEIGHT + 10, x + 20, HEIGHT + 10, COLOURS[i], 3),
      text(x + 26, HEIGHT + 14, name, "start"),
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="12" fill="#222">`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    ...panels.flatMap((panel, i) => [
      `<g transform="translate(${i * WIDTH})">`,
      ...drawPanel(panel, names),
      "</g>",
    ]),
    ...legend,
    "</svg>\n",
  ].join("\n");
}
