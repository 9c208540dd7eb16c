/** Just enough reading of Fife text to find its statements and holes, however unfinished it is. */

export interface Range {
  from: number;
  to: number;
}

/** A word, a symbol, a link, a string or a pair of brackets. */
export interface Item extends Range {
  /** For a string or brackets, only the opening characters. */
  text: string;
  newline: boolean;
  closed: boolean;
  /** What is in the brackets, or in a string's interpolations. */
  inside: Item[];
}

const TRIVIA = /(?:\s+|\/\/.*|\/\*[\s\S]*?(?:\*\/|$))*/y;
const ATOM = /⟦[^⟦⟧\n]*⟧|`(?:\\.|[^`\\\n])*`|[\p{L}\p{M}\p{N}_]+|"""|=>|\?[.?]|[\s\S]/uy;
const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };
const GOES_ON = /^(?:[-+*/%&|^<>=,:]|=>|\?\?|div|as|in)$/;
const CARRIES_ON = /^(?:\??\.|else|catch|finally)$/;
const DEEPEST = 200;

export function itemsOf(source: string): Item[] {
  let at = 0;
  const take = (pattern: RegExp) => {
    pattern.lastIndex = at;
    const found = pattern.exec(source)?.[0] ?? "";
    at += found.length;
    return found;
  };
  const readString = (item: Item, depth: number) => {
    while (at < source.length && (item.text !== '"' || source[at] !== "\n")) {
      if (source.startsWith(item.text, at)) {
        at += item.text.length;
        return true;
      }
      const interpolates = source.startsWith("${", at);
      at += interpolates || source[at] === "\\" ? 2 : 1;
      if (interpolates) readUntil("}", item.inside, depth);
    }
    return false;
  };
  const readUntil = (closer: string, items: Item[], depth: number): boolean => {
    while (depth < DEEPEST) {
      const newline = take(TRIVIA).includes("\n");
      const from = at;
      const text = take(ATOM);
      if (text === "" || text === closer) return text !== "";
      const item: Item = { from, to: at, text, newline, closed: true, inside: [] };
      const partner = CLOSERS[text.length === 1 ? text : ""];
      if (partner) item.closed = readUntil(partner, item.inside, depth + 1);
      else if (text.startsWith('"')) item.closed = readString(item, depth + 1);
      item.to = Math.min(at, source.length);
      items.push(item);
    }
    return false;
  };
  const items: Item[] = [];
  readUntil("", items, 0);
  return items;
}

export const isName = ({ text }: Item) => /^(?:[\p{L}_]|`.)/u.test(text);

/** The finished holes that are in no other hole. */
export function holesIn(items: Item[]): Range[] {
  return items.flatMap((item, i) => {
    const before = items[i - 1];
    if (before?.text !== "$" || before.to !== item.from) return holesIn(item.inside);
    const finished = isName(item) || (item.text === "(" && item.closed);
    return finished ? [{ from: before.from, to: item.to }] : [];
  });
}

export function lastStatement(items: Item[]): Item[] {
  const end = items.findLastIndex(({ text }) => text !== ";") + 1;
  const start = items.slice(0, end).findLastIndex((item, i) => {
    const before = items[i - 1]?.text ?? ";";
    return before === ";" || (item.newline && !GOES_ON.test(before) && !CARRIES_ON.test(item.text));
  });
  return items.slice(Math.max(start, 0), end);
}

/** The ranges between the commas of a text. */
export function commaSeparated(source: string): Item[][] {
  const groups: Item[][] = [[]];
  for (const item of itemsOf(source)) {
    if (item.text === ",") groups.push([]);
    else groups.at(-1)?.push(item);
  }
  return groups.filter((group) => group.length > 0);
}
