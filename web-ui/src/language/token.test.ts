import { expect, test } from "vitest";
import { formatToken, tokensIn } from "./token";

test("adjacent tokens are found with their places", () => {
  const found = tokensIn("f(⟦V|s|1|a⟧⟦L|s|2|b⟧)");
  expect(found.map(({ kind, label, from, to }) => [kind, label, from, to])).toEqual([
    ["V", "a", 2, 11],
    ["L", "b", 11, 20],
  ]);
});

test("a label of any text survives, and holds nothing that could end a token or a string", () => {
  const label = "a|b ⟦c⟧ \"d\" 'e' \\ $f 100%\n";
  const token = formatToken({ kind: "V", store: "s", target: "1", label });
  expect(token).not.toMatch(/["'\\$\n]/);
  expect(tokensIn(token).map((each) => each.label)).toEqual([label]);
});

test("a badly encoded label is shown as it stands", () => {
  expect(tokensIn("⟦V|s|1|50%⟧")[0].label).toBe("50%");
});
