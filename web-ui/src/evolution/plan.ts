/** What the user has said on the page, and the Fife program that says the same. */
import type { Problem } from "../api/runs";
import { identifier, stringLiteral } from "../language/literals";
import type { Outline, Rename, Start } from "./routes";

/** Code under a name: a derivation under its field's, or a replacement under its procedure's link. */
export interface Named {
  name: string;
  code: string;
}

export interface Plan {
  declaration: string;
  renames: Rename[];
  derivations: Named[];
  discards: string[];
  replacements: Named[];
}

export const barePlan = (declaration: string): Plan => ({
  declaration,
  renames: [],
  derivations: [],
  discards: [],
  replacements: [],
});

export const codeOf = (all: Named[], name: string) => all.find((each) => each.name === name)?.code;

/** The list with new code under a name, or without the name. */
export function withCode(all: Named[], name: string, code?: string): Named[] {
  if (code === undefined) return all.filter((each) => each.name !== name);
  if (codeOf(all, name) === undefined) return [...all, { name, code }];
  return all.map((each) => (each.name === name ? { name, code } : each));
}

/**
 * Leaves out what was said about fields that the new type no longer has. The page keeps that, since
 * a name is gone for a moment whenever it is being typed.
 */
export function fitted(plan: Plan, { after }: Outline, variant: boolean): Plan {
  const isNew = (name: string) => after.some((part) => part.name === name);
  return {
    ...plan,
    renames: plan.renames.filter(({ to }) => isNew(to)),
    derivations: plan.derivations.filter(
      ({ name }) => isNew(name) || (variant && plan.discards.includes(name)),
    ),
  };
}

/** The declaration may hold several types, and may give the new one another name. */
function newTypeOf(start: Start, declaration: string): string {
  const names = Array.from(
    declaration.matchAll(/^\s*type\s+(`.*?`|[^\s=]+)/gm),
    ([, name]) => name,
  );
  return names.includes(start.name) ? start.name : (names.at(-1) ?? start.name);
}

/** The program's value is the plan unless it is to be applied. It starts with the declaration. */
export function programOf(start: Start, plan: Plan, ending: "plan" | "plan.apply()"): string {
  const closed = (code: string) => (code.includes("//") ? `${code}\n` : code);
  return [
    plan.declaration,
    "",
    `let plan = evolution(type(${start.type}), type(${newTypeOf(start, plan.declaration)}))`,
    ...plan.renames.map(
      ({ from, to }) => `plan.rename(${stringLiteral(from)}, ${stringLiteral(to)})`,
    ),
    ...plan.derivations.map(({ name, code }) => `${deriving(name)}${closed(code)})`),
    ...plan.discards.map((name) => `plan.discard(${stringLiteral(name)})`),
    ...plan.replacements.map(({ name, code }) => `${replacing(name)}${code}\n})`),
    `${ending}\n`,
  ].join("\n");
}

export const deriving = (name: string) => `plan.derive(${stringLiteral(name)}, `;

export const replacing = (link: string) => `plan.replace(${link}, quote {\n`;

/** The history shows a program's first line. */
export const applyingProgram = (start: Start, plan: Plan) =>
  `// Evolve ${start.name}\n${programOf(start, plan, "plan.apply()")}`;

export function firstDerivation(start: Start, name: string, kept: boolean): string {
  const readable = kept && !start.variant && !name.includes("`");
  return `(old: ${start.type}) => ${readable ? `old.${identifier(name)}` : ""}`;
}

/** A program's problems, placed in the piece of it that starts at an offset. */
export const within = (problems: Omit<Problem, "report">[], start: number) =>
  problems.map(({ message, from = start, to = from }) => ({
    message,
    from: Math.max(0, from - start),
    to: Math.max(0, to - start),
  }));
