import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { JsonCursor } from "../src/kernel/json-cursor.ts";
import { JsonPrinter } from "../src/kernel/json-printer.ts";

const settings = {
  seed: Number(process.env.DAMAGE_SEED ?? 1),
  numRuns: Number(process.env.DAMAGE_RUNS ?? 60),
};

test("numbers are printed as JavaScript prints them", () => {
  const printer = new JsonPrinter();
  const number = fc.oneof(
    fc.double(),
    fc.double({ min: 1e-7, max: 1e16, noNaN: true }),
    fc
      .tuple(fc.double({ min: 1e-3, max: 1e9, noNaN: true }), fc.integer({ min: 1, max: 17 }))
      .map(([value, digits]) => -value.toPrecision(digits)),
    fc
      .tuple(fc.constantFrom(2, 10), fc.integer({ min: -22, max: 52 }), fc.integer({ min: -4, max: 4 }))
      .map(([base, power, steps]) => base ** power * (1 + steps * 2 ** -53)),
  );
  fc.assert(
    fc.property(number.filter(Number.isFinite), (value) => {
      printer.size = 0;
      printer.number(value);
      return String.fromCharCode(...printer.text.subarray(0, printer.size)) === String(value);
    }),
    { ...settings, numRuns: 300 * settings.numRuns },
  );
});

describe("the scanner's numbers", () => {
  const scanned = (text) => Object.assign(new JsonCursor(), { text: Buffer.from(`${text}\0`) }).number();

  test("are read as Number reads them, whatever their digits", () => {
    const text = fc
      .tuple(fc.double({ min: 1e-3, max: 1e9, noNaN: true }), fc.nat(19), fc.constantFrom("", "-"), fc.nat(2))
      .map(
        ([value, digits, sign, style]) =>
          sign + [value, value.toFixed(digits), value.toExponential(digits)][style],
      );
    fc.assert(
      fc.property(text, (text) => Object.is(scanned(text), Number(text))),
      { ...settings, numRuns: 100 * settings.numRuns },
    );
  });

  test("at or beside a tie between two doubles are right or declined", () => {
    fc.assert(
      fc.property(
        fc.bigInt(2n ** 52n, 2n ** 53n),
        fc.nat(30),
        fc.bigInt(-1n, 1n),
        (mantissa, halvings, nudge) => {
          const text = `${(2n * mantissa + 1n) * 5n ** BigInt(halvings) + nudge}e-${halvings}`;
          expect(scanned(text)).toBeOneOf([Number(text), Number.NaN]);
        },
      ),
      { ...settings, numRuns: 20 * settings.numRuns },
    );
  });
});
