import fc from "fast-check";
import { expect, test } from "vitest";
import { UsageError } from "../src/errors.ts";
import { parseWhere } from "../src/where.ts";

const road = {
  highway: "primary",
  name: "Rue d'Or",
  lanes: "10",
  lit: true,
  bridge: null,
  "addr:city": "Nice",
};

test.each([
  ["highway=primary", true],
  ["highway = secondary,primary", true],
  ["highway != footway,primary", false],
  ["\"highway\" IN ('trunk', 'primary') AND lanes >= 2", true],
  ["highway not in (primary)", false],
  ["lanes > 9 and lanes = 10.0", true],
  ["name < 5 or width < 5", false],
  ["name = 'Rue d''Or'", true],
  ["name like 'rue%or'", true],
  ["name like 'rue%ue%'", false],
  ["lit = true and addr:city == Nice", true],
  ["bridge", false],
  ["!bridge and tunnel is null and name is not null", true],
  ["lit or bridge and tunnel", true],
  ["(lit or bridge) and tunnel", false],
  ["constructor or __proto__", false],
])("%s is %s", (source, expected) => {
  expect(parseWhere([source]).test(road)).toBe(expected);
});

test.each(["", "name = Rue d'Or", "name = 'Rue", "(a", "a >", "process.exit(1)", "(".repeat(10_000)])(
  "refuses condition %#",
  (source) => {
    expect(() => parseWhere([source])).toThrow(UsageError);
  },
);

test("any run of tokens is a condition or a usage error", () => {
  const token = fc.oneof(
    fc.constantFrom(..."a b 1 = != < ( ) , ! ' \" and or not in is null like %".split(" ")),
    fc.string({ maxLength: 3 }),
  );
  fc.assert(
    fc.property(fc.array(token), fc.constantFrom("", " "), (tokens, space) => {
      let result: unknown;
      try {
        result = parseWhere([tokens.join(space)]).test({ a: 1 });
      } catch (error) {
        result = error;
      }
      expect(typeof result === "boolean" || result instanceof UsageError).toBe(true);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
