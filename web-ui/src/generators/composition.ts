/** Puts a generator's fields together as source, and remembers where each went. */
import type { Whole } from "../editor/whole";
import { type Generator, keepsMargins, MAIN, type Part } from "./generator";
import type { Range } from "./outline";

export const PARAMETERS = "parameters";
export const preludeOf = (key: string) => `${key}.prelude`;
export const resultOf = (key: string) => `${key}.result`;

/** A range of the source that is a copy of part of a field, or else one of its holes. */
interface Segment extends Range {
  field: string;
  offset: number;
  hole: boolean;
}

export class Composition {
  source = "";
  private readonly segments: Segment[] = [];
  private readonly open = new Set<string>();

  constructor(private readonly parts: Record<string, Part>) {}

  static of(generator: Generator, prefix = ""): Composition {
    const { name, typeParameters, parameters, parts } = generator;
    const made = new Composition(parts);
    made.source = `${prefix}generator ${name}${typeParameters}(`;
    made.field(PARAMETERS, parameters, "  ", false);
    made.source += `${parameters.includes("//") ? "\n" : ""}) `;
    made.block(MAIN, "");
    return made;
  }

  /** Adds a field's text, with the source of the sub-generators in it. */
  field(field: string, text: string, margin: string, hasHoles: boolean) {
    let offset = 0;
    let indent = margin;
    for (const piece of text.split(/(\n|\p{Co})/u)) {
      const from = this.source.length;
      const hole = hasHoles && piece.length === 1 && piece in this.parts && !this.open.has(piece);
      if (hole) this.hole(piece, indent, text.slice(offset + 1, offset + 2));
      else this.source += piece;
      this.segments.push({ field, offset, hole, from, to: this.source.length });
      if (offset === 0 || text[offset - 1] === "\n")
        indent = margin + (/^ */.exec(piece)?.[0] ?? "");
      if (piece === "\n" && !keepsMargins(text)) this.source += margin;
      offset += piece.length;
    }
  }

  private block(key: string, margin: string) {
    const inner = `${margin}  `;
    const prelude = this.parts[key]?.prelude ?? "";
    this.source += `{\n${inner}`;
    this.field(preludeOf(key), prelude, inner, false);
    if (prelude) this.source += `\n${inner}`;
    this.result(key, inner);
    this.source += `\n${margin}}`;
  }

  private result(key: string, margin: string) {
    const { result = "", form = "quote" } = this.parts[key] ?? {};
    if (form === "expression") return this.field(resultOf(key), result, margin, true);
    const long = /\n|\/\//.test(result);
    this.source += long ? `${form} {\n${margin}  ` : `${form} { `;
    this.field(resultOf(key), result, long ? `${margin}  ` : margin, true);
    this.source += long ? `\n${margin}}` : " }";
  }

  private hole(key: string, margin: string, next: string) {
    const { prelude = "", result = "", form = "quote" } = this.parts[key] ?? {};
    const plain = form === "expression" && !prelude;
    const word = plain && /^[\p{L}_][\p{L}\p{N}_]*$/u.test(result) && !/[\p{L}\p{N}_]/u.test(next);
    this.open.add(key);
    this.source += word ? "$" : "$(";
    if (prelude) this.block(key, margin);
    else this.result(key, margin);
    if (plain && result.includes("//")) this.source += `\n${margin}`;
    if (!word) this.source += ")";
    this.open.delete(key);
  }

  /** The ranges of a field that a range of the source covers; a hole counts if any of it is. */
  within(field: string, { from, to }: Range): Range[] {
    return this.segments
      .filter((segment) => segment.field === field && segment.from <= to && from <= segment.to)
      .map(({ offset, hole, ...segment }) => {
        const [start, end] = [Math.max(from, segment.from), Math.min(to, segment.to)];
        return hole
          ? { from: offset, to: offset + (start < end || from === to ? 1 : 0) }
          : { from: offset + start - segment.from, to: offset + end - segment.from };
      })
      .filter((range) => from === to || range.from < range.to);
  }

  /** The field that an offset of the source is in, with the offset there. */
  locate(offset: number): { field: string; offset: number } | undefined {
    const found = this.segments.find(
      ({ hole, from, to }) => !hole && from <= offset && offset <= to,
    );
    return found && { field: found.field, offset: found.offset + offset - found.from };
  }

  whole(field: string): Whole {
    return {
      source: this.source,
      outward: (offset) => {
        const own = this.segments.filter((segment) => segment.field === field);
        const found =
          own.find((segment) => segment.hole && segment.offset === offset) ??
          own.findLast((segment) => !segment.hole && segment.offset <= offset);
        return found ? Math.min(found.to, found.from + offset - found.offset) : 0;
      },
      inward: (range) => {
        const { from = 0, to = from } = range;
        const covered = this.within(field, { from, to });
        const [first, last] = [covered[0], covered.at(-1)];
        return first && last && { ...range, from: first.from, to: last.to };
      },
    };
  }
}

/** Text from a result, with its holes written out. */
export function expanded(text: string, parts: Record<string, Part>): string {
  const made = new Composition(parts);
  made.field("", text, "", true);
  return made.source;
}
