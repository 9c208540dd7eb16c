import { expect, test } from "vitest";
import { expressionOf, type Shape } from "./entry";

const scalar = (kind: string): Shape => ({ kind, type: kind, parts: [] });
const build = (shape: Shape, text: string, parts = {}) => expressionOf(shape, { text, parts });

test("text stays text, whatever it holds", () => {
  expect(build(scalar("string"), '"); $x $' + "{y} \\ \n ⟦V|s|1|a⟧")).toBe(
    String.raw`"\"); $x \$` + String.raw`{y} \\ \n \u{27e6}V|s|1|a\u{27e7}"`,
  );
});

test("numbers keep every digit, and anything else is refused", () => {
  expect(build(scalar("int"), " 9007199254740993 ")).toBe("9007199254740993");
  expect(build(scalar("real"), "2")).toBe("2.0");
  expect(() => build(scalar("int"), "1; root.drop()")).toThrow("is not a whole number");
});

test("a datetime without seconds gets zero", () => {
  expect(build(scalar("datetime"), "2026-02-03T09:05")).toBe("datetime(2026, 2, 3, 9, 5, 0)");
});

test("a struct names its fields, in backticks where needed, and untouched optionals are none", () => {
  const optional = {
    kind: "optional",
    type: "int?",
    parts: [{ name: "some", shape: scalar("int") }],
  };
  const parts = [
    { name: "Body Mass", shape: scalar("int") },
    { name: "constructor", shape: optional },
  ];
  const shape = { kind: "struct", type: "Row", token: "Row", parts };
  expect(build(shape, "", { "Body Mass": { text: "7", parts: {} } })).toBe(
    "Row(`Body Mass`: 7, constructor: none)",
  );
});
