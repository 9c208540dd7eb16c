import { expect, test } from "vitest";
import { difference } from "./difference";

test("only the lines that changed are marked", () => {
  const lines = difference("a\nb\nc\nd", "a\nx\nc\nd\ne").map(({ sign, text }) => sign + text);
  expect(lines).toEqual([" a", "-b", "+x", " c", " d", "+e"]);
});
