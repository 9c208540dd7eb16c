import { expect, test } from "vitest";
import { Composition, resultOf } from "./composition";
import { MAIN, parametersOf, readGenerator } from "./generator";

const SOURCE = `generator show[T](t: Type, names: [string: (int, T)]) {
  // A comment with a { and a $hole.
  let parts = t.fields()
    .map(f => quote { $(f.name) })
  quote {
    proc(x: $t) -> string {
      "\${$({
        let n = 1
        quote { $n + 1 }
      })} $plain" + [$parts].join(")")
    }
  }
}`;

function read(source: string) {
  const generator = readGenerator(source);
  if (!generator) throw new Error("not a generator");
  return generator;
}

test("a generator that is taken apart is put together as it was", () => {
  expect(Composition.of(read(SOURCE)).source).toBe(SOURCE);
});

test("the last statement is the result, and each of its holes a sub-generator", () => {
  const generator = read(SOURCE);
  const main = generator.parts[MAIN];
  expect(main?.prelude).toMatch(/^\/\/ A comment.*\nlet parts.*\n {2}\.map.*$/);
  const holes = main?.result.match(/\p{Co}/gu)?.map((key) => generator.parts[key]);
  expect(holes?.map((part) => [part?.prelude, part?.form])).toEqual([
    ["", "expression"],
    ["let n = 1", "quote"],
    ["", "expression"],
  ]);
  expect(parametersOf(generator).map(({ type }) => type)).toEqual(["Type", "[string: (int, T)]"]);
});

test("a result that is more than a quote stays an expression", () => {
  const { parts } = read("generator g() { let a = 1; if a > 0 { x }\n else { quote { 2 } } }");
  expect(parts[MAIN]).toMatchObject({ prelude: "let a = 1", form: "expression" });
});

test("places in a field and in the source correspond, and a hole stands for all of its code", () => {
  const generator = read(SOURCE);
  const result = generator.parts[MAIN]?.result ?? "";
  const { outward, inward } = Composition.of(generator).whole(resultOf(MAIN));
  expect(outward(result.indexOf("join"))).toBe(SOURCE.indexOf("join"));
  const at = SOURCE.indexOf("let n");
  const chip = result.indexOf("${") + 2;
  expect(inward({ from: at, to: at + 3 })).toEqual({ from: chip, to: chip + 1 });
});

test("other text is not a generator", () => {
  expect(readGenerator("proc f() { }")).toBeUndefined();
  expect(readGenerator("generator g() { ")).toBeUndefined();
});
