/** A place in a made-up town on the equator, where a unit is about 111 m. */
export const at = (x: number, y: number) => [10 + x / 1000, y / 1000];

export const MARKUP = '<img src=x onerror="document.title=1"><b>Bold</b> Street';

function street(name: string, corners: [number, number][], tags = {}) {
  const geometry = { type: "LineString", coordinates: corners.map(([x, y]) => at(x, y)) };
  return { type: "Feature", properties: { name, highway: "residential", ...tags }, geometry };
}

/**
 * Three blocks in a row, each 2 by 2. The first has a pond and a dead end in it, and the second is split from
 * it only by a footbridge. The third is open: East Street stops 2.2 m short.
 */
export const town = {
  type: "FeatureCollection",
  features: [
    street("South Street", [
      [0, 0],
      [6, 0],
    ]),
    street(MARKUP, [
      [0, 2],
      [6.3, 2],
    ]),
    street("West Street", [
      [0, 0],
      [0, 2],
    ]),
    street(
      "Footbridge",
      [
        [2, -0.2],
        [2, 2.2],
      ],
      { highway: "footway", bridge: "yes" },
    ),
    street("Middle Street", [
      [4, 0],
      [4, 2],
    ]),
    street("East Street", [
      [6, 0],
      [6, 1.98],
    ]),
    street("Pond Walk", [
      [0.2, 0.2],
      [0.6, 0.2],
      [0.6, 0.6],
      [0.2, 0.6],
      [0.2, 0.2],
    ]),
    street("Dead End", [
      [1.5, 0],
      [1.5, 0.5],
    ]),
  ],
};

export const addresses = [
  "name,lon,lat",
  `first,${at(1, 1)}`,
  `second west,${at(2.5, 1)}`,
  `second east,${at(3.5, 1)}`,
  `third,${at(5, 1)}`,
  `kerb,${at(1, 0)}`,
].join("\n");

/** A place in UTM zone 32, in metres from a corner of the plan. */
export const inUtm = (x: number, y: number, z = 0) => [500_000.37 + x, 4_649_776.11 + y, z];

/** Three plots between level streets, with heights. The east wall of each stops a metre short of the north street. */
export const plan = [0, 200, 400].flatMap((x) => [
  [inUtm(x + 100, 0, 5), inUtm(x, 0, 6), inUtm(x, 100, 7), inUtm(x + 130, 100, 8)],
  [inUtm(x + 100, 0, 5), inUtm(x + 100, 99, 9)],
]);

export const plots = [50, 250, 450].map((x) => inUtm(x, 50).slice(0, 2));

export const square = (west: number, south: number, east: number, north: number) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
  [west, south],
];
