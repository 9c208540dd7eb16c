import { expect, test } from "vitest";
import { diff } from "./diff";

const SIGNS = { same: " ", removed: "-", added: "+" };

const shown = (before: string, after: string) =>
  diff([...before].join("\n"), [...after].join("\n"))
    .map(({ kind, text }) => SIGNS[kind] + text)
    .join("");

test("lines that stay between two changes are matched", () => {
  expect(shown("abcde", "aBcDxe")).toBe(" a-b+B c-d+D+x e");
});

test("a repeated line is not matched twice", () => {
  expect(shown("aa", "aaa")).toBe(" a a+a");
  expect(shown("aba", "a")).toBe(" a-b-a");
});
