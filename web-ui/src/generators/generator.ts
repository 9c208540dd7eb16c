/**
 * A generator taken apart into fields. In a result, each hole is one private-use character, which
 * is also the key of its sub-generator; so a hole is atomic, and undo and paste need nothing more.
 */
import { commaSeparated, holesIn, type Item, isName, itemsOf, lastStatement } from "./outline";

/** How a result is read: as the inside of one of the three kinds of quote, or as it stands. */
export type Form = "quote" | "quote arg" | "quote arm" | "expression";

export interface Part {
  prelude: string;
  result: string;
  form: Form;
}

export interface Generator {
  name: string;
  /** The path of the environment to save it in; empty for `root`. */
  home: string;
  typeParameters: string;
  parameters: string;
  /** The generator's own body under `MAIN`, and each sub-generator under its character. */
  parts: Record<string, Part>;
}

export const MAIN = "main";

const FIRST_KEY = 0xf000;

export const EMPTY_PART: Part = { prelude: "", result: "", form: "quote" };

export const blankGenerator = (): Generator => ({
  name: "untitled",
  home: "",
  typeParameters: "",
  parameters: "",
  parts: { [MAIN]: EMPTY_PART },
});

/** Adds a sub-generator to the parts, under a character that neither they nor `text` use. */
export function addPart(parts: Record<string, Part>, part: Part, text = ""): string {
  for (let code = FIRST_KEY; ; code++) {
    const key = String.fromCharCode(code);
    if (key in parts || text.includes(key)) continue;
    parts[key] = part;
    return key;
  }
}

/** Takes a generator's declaration apart, or gives nothing if the text is something else. */
export function readGenerator(source: string, home = ""): Generator | undefined {
  const items = itemsOf(source);
  const [keyword, name] = items;
  const find = (text: string) => items.find((item) => item.text === text);
  const [typeParameters, parameters, body] = [find("["), find("("), items.at(-1)];
  if (keyword?.text !== "generator" || !name || !parameters?.closed) return undefined;
  if (body?.text !== "{" || !body.closed || find("{") !== body) return undefined;
  const parts: Record<string, Part> = {};
  parts[MAIN] = readBody(inside(source, body), parts, source);
  const polymorphic = typeParameters && typeParameters.to <= parameters.from;
  return {
    name: isName(name) ? name.text : "untitled",
    home,
    typeParameters: polymorphic ? source.slice(typeParameters.from, typeParameters.to) : "",
    parameters: dedent(inside(source, parameters)),
    parts,
  };
}

/** Adds the sub-generator that the text of a hole stands for. */
export function readHole(hole: string, parts: Record<string, Part>, whole: string): string {
  const key = addPart(parts, EMPTY_PART, whole);
  const code = hole.startsWith("$(") ? hole.slice(2, -1) : hole.slice(1);
  const [block, ...rest] = itemsOf(code);
  parts[key] =
    block?.text === "{" && rest.length === 0 && code.trim() === code.slice(block.from, block.to)
      ? readBody(inside(code, block), parts, whole)
      : readResult("", code, parts, whole);
  return key;
}

function readBody(body: string, parts: Record<string, Part>, whole: string): Part {
  const start = lastStatement(itemsOf(body))[0]?.from ?? body.length;
  const prelude = dedent(body.slice(0, start).replace(/;[ \t]*$/, ""));
  const margin = /[ \t]*$/.exec(body.slice(0, start))?.[0] ?? "";
  return readResult(prelude, margin + body.slice(start), parts, whole);
}

function readResult(
  prelude: string,
  code: string,
  parts: Record<string, Part>,
  whole: string,
): Part {
  const items = itemsOf(code);
  const block = items.at(-1);
  const head = items
    .slice(0, -1)
    .map(({ text }) => text)
    .join(" ");
  const bare = block && code.trim() === code.slice(items[0]?.from, block.to);
  const quoted = bare && block.text === "{" && /^quote(?: arg| arm)?$/.test(head);
  let result = dedent(quoted ? inside(code, block) : code);
  for (const { from, to } of holesIn(itemsOf(result)).reverse()) {
    result =
      result.slice(0, from) + readHole(result.slice(from, to), parts, whole) + result.slice(to);
  }
  return { prelude, result, form: quoted ? (head as Form) : "expression" };
}

const inside = (source: string, { from, to }: Item) => source.slice(from + 1, to - 1);

/** The lines of a long string are its content, so they keep their margin. */
export const keepsMargins = (text: string) => text.includes('"""');

function dedent(text: string): string {
  if (keepsMargins(text)) return text.trim();
  const lines = text.trimEnd().split("\n");
  const measured = lines.filter((line, i) => line.trim() && (i > 0 || /^ {2}/.test(line)));
  const margin = Math.min(...measured.map((line) => line.search(/\S/)));
  const cut = (line: string) => line.slice(Math.min(margin, Math.max(line.search(/\S/), 0)));
  return lines.map(cut).join("\n").trim();
}

export interface Parameter {
  name: string;
  type: string;
}

export function parametersOf({ parameters }: Generator): Parameter[] {
  return commaSeparated(parameters).map((items) => ({
    name: items[0]?.text ?? "",
    type: items[2] ? parameters.slice(items[2].from, items.at(-1)?.to) : "",
  }));
}

/** What a hole's chip says. */
export function labelOf({ result, form }: Part): string {
  const shown = result
    .replace(/⟦.\|[^|]*\|[^|]*\|([^⟧]*)⟧/g, "$1")
    .replace(/\p{Co}/gu, "…")
    .replace(/\s+/g, " ");
  const label = shown.trim() || (form === "expression" ? "empty" : "nothing");
  return label.length > 26 ? `${label.slice(0, 25)}…` : label;
}
