/** Turns users' text into Fife source in which it stays text. */

const KEYWORDS = new Set(
  `abstract as break catch continue div else false finally for generator if in let match none open
  proc quote raise return struct true try type use var variant while with`.split(/\s+/),
);

const ESCAPES: Record<string, string> = { "\n": "\\n", "\t": "\\t", "\r": "\\r" };

export function stringLiteral(text: string): string {
  const escaped = text.replace(/["\\⟦⟧\p{Cc}]|\$(?=\{)/gu, (character) =>
    '"\\$'.includes(character)
      ? `\\${character}`
      : (ESCAPES[character] ?? `\\u{${character.charCodeAt(0).toString(16)}}`),
  );
  return `"${escaped}"`;
}

export function identifier(name: string): string {
  if (/^[\p{L}_][\p{L}\p{Nd}_]*$/u.test(name) && !KEYWORDS.has(name)) return name;
  if (name === "") throw new Error("A name cannot be empty.");
  if (/[`⟦⟧\p{Cc}]/u.test(name)) {
    throw new Error("A name cannot hold a backtick, a link bracket or a line break.");
  }
  return `\`${name}\``;
}
