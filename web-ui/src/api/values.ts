import type { LinkKind } from "../language/token";
import { viewedRevision } from "../shell/place";
import { get, post, type Query } from "./client";

/**
 * The address of something to look at: an anchor (`root`, `std`, `id:12`, `result:3`, `link:…`)
 * and then steps, as in `root/lab/people/0`.
 */
export type Ref = string;

/** A value in a line or so. */
export interface Summary {
  ref: Ref;
  name: string;
  /** What the value is, under any optional or `any`: `int`, `struct`, `list`, `none`, `Type`… */
  kind: string;
  type: string;
  text: string;
  /** The kind of link that its name stands for. */
  link: LinkKind;
  /** How many parts it has; for a string, its length. */
  size: number;
  /** The object's id, if it has an identity and is stored. */
  id?: string;
  /** Whether it sits in a location that a program may assign. */
  assignable: boolean;
  /** The kind of the value that the last step of its `ref` went through, if it has a step. */
  holder?: string;
  /** For a procedure that a generator made: whether that has changed since. */
  generated?: "current" | "stale";
}

export interface Parts {
  total: number;
  parts: Summary[];
}

export const childRef = (ref: Ref, step: string | number): Ref =>
  `${ref}/${encodeURIComponent(step)}`;

export const typeRef = (ref: Ref): Ref => `${ref}/:type`;

export const tokenRef = (token: string): Ref => `link:${encodeURIComponent(token)}`;

/** Reads from a route that takes a `ref`, as of the revision that is being viewed. */
export const look = <T>(path: string, ref: Ref, query: Query = {}) =>
  get<T>(path, { ref, at: viewedRevision.peek(), ...query });

export const describe = (ref: Ref) => look<Summary>("/values", ref);

export const partsOf = (ref: Ref, from: number, count: number) =>
  look<Parts>("/values/parts", ref, { from, count });

/** Bindings whose path or type holds the text, named by their paths; `type:T` looks at types only. */
export const search = (text: string) =>
  get<Summary[]>("/search", { text, at: viewedRevision.peek() });

/** A token for a program's text. Without `kind` it is what the name means, as `@name` would be. */
export async function linkTo(ref: Ref, kind?: LinkKind): Promise<string> {
  return (await post<{ token: string }>("/links", { ref, kind, at: viewedRevision.peek() })).token;
}
