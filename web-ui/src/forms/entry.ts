import { identifier, stringLiteral } from "../language/literals";

/** A type, unfolded as deep as a form goes. Its kind is `code` where only an expression will do. */
export interface Shape {
  kind: string;
  type: string;
  /** A struct's fields, a variant's branches, or an optional's content. */
  parts: { name: string; shape?: Shape }[];
  /** A link to a variant's type, through which its branches are named. */
  token?: string;
}

/** What the user has put in the form for one shape. */
export interface Entry {
  /** A scalar's text, a branch's name, or `none` or `some` for an optional. */
  text: string;
  parts: Record<string, Entry>;
  /** An expression that is used in place of the form, such as a link to a stored value. */
  code?: string;
}

export function blankEntry({ kind, parts }: Shape): Entry {
  const texts: Record<string, string | undefined> = {
    bool: "false",
    optional: "none",
    variant: parts[0]?.name,
  };
  return { text: texts[kind] ?? "", parts: {}, code: kind === "code" ? "" : undefined };
}

export const partOf = (entry: Entry, name: string, shape: Shape): Entry =>
  Object.hasOwn(entry.parts, name) ? (entry.parts[name] as Entry) : blankEntry(shape);

function matching(text: string, pattern: RegExp, wanted: string): string {
  if (!pattern.test(text.trim())) throw new Error(`“${text}” is not ${wanted}.`);
  return text.trim();
}

const numbersIn = (text: string) => text.split(/\D/).map(Number);

/** The Fife expression that builds what the form holds. */
export function expressionOf(shape: Shape, entry: Entry): string {
  const { text, code } = entry;
  if (code !== undefined) return matching(code, /\S/, `an expression of type ${shape.type}`);
  const inner = ({ name, shape }: Shape["parts"][number]) =>
    shape ? expressionOf(shape, partOf(entry, name, shape)) : "";
  switch (shape.kind) {
    case "string":
      return stringLiteral(text);
    case "int":
      return BigInt(matching(text, /^-?\d+$/, "a whole number")).toString();
    case "real":
      return matching(text, /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i, "a number").replace(/^-?\d+$/, "$&.0");
    case "bool":
      return text === "true" ? "true" : "false";
    case "date":
      return `date(${numbersIn(matching(text, /^\d+-\d+-\d+$/, "a date")).join(", ")})`;
    case "datetime": {
      const numbers = numbersIn(matching(text, /^\d+-\d+-\d+T[\d:]+$/, "a date and time"));
      return `datetime(${[...numbers, 0].slice(0, 6).join(", ")})`;
    }
    case "optional":
      return text === "none" ? "none" : shape.parts.map(inner).join("");
    case "variant": {
      const payload = shape.parts.filter((branch) => branch.name === text).map(inner)[0];
      return `${shape.token}.${identifier(text)}${payload ? `(${payload})` : ""}`;
    }
    default: {
      const fields = shape.parts.map((field) => `${identifier(field.name)}: ${inner(field)}`);
      return `${shape.token}(${fields.join(", ")})`;
    }
  }
}
