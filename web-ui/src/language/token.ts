/** Value, location, type or generator. */
export type LinkKind = "V" | "L" | "T" | "G";

export const KIND_NAMES: Record<LinkKind, string> = {
  V: "value",
  L: "location",
  T: "type",
  G: "generator",
};

/** A link as it stands in a program's text: `⟦KIND|STORE|TARGET|LABEL⟧`. */
export interface Token {
  kind: LinkKind;
  store: string;
  target: string;
  label: string;
}

export interface PlacedToken extends Token {
  text: string;
  from: number;
  to: number;
}

const TOKEN = /⟦([VLTG])\|([^|⟦⟧\n]*)\|([^|⟦⟧\n]*)\|([^|⟦⟧\n]*)⟧/g;

export function tokensIn(source: string): PlacedToken[] {
  return Array.from(source.matchAll(TOKEN), (match) => {
    const [text, kind, store = "", target = "", label = ""] = match;
    const from = match.index;
    const to = from + text.length;
    return { kind: kind as LinkKind, store, target, label: decodeLabel(label), text, from, to };
  });
}

export function formatToken({ kind, store, target, label }: Token): string {
  const encoded = label.replace(/[%|⟦⟧"'`\\$\p{Cc}]/gu, (character) =>
    character === "'" ? "%27" : encodeURIComponent(character),
  );
  return `⟦${kind}|${store}|${target}|${encoded}⟧`;
}

function decodeLabel(label: string): string {
  try {
    return decodeURIComponent(label);
  } catch {
    return label;
  }
}
