import { get, post } from "../api/client";
import type { Problem } from "../api/runs";
import type { Ref } from "../api/values";

export interface Declared {
  ref: Ref;
  path: string;
  structure: string;
}

export interface Version {
  /** The revision that replaced it. */
  until: string;
  time: string;
  structure: string;
}

/** The type that a plan starts from. */
export interface Start {
  name: string;
  variant: boolean;
  /** The type as a program links to it. */
  type: string;
  declaration: string;
  versions: Version[];
}

/** A field or a branch. */
export interface Part {
  name: string;
  type: string;
  optional: boolean;
}

export interface Rename {
  from: string;
  to: string;
}

/** A message about a line of code. */
export interface Line {
  number: number;
  offset: number;
  code: string;
  message: string;
}

export interface Outline {
  before: Part[];
  after: Part[];
  suggestions: Rename[];
  trials: { derivation: string; input: string; output: string; failed: boolean }[];
  /** What is wrong with the plan's replacements. */
  mistakes: Line[];
}

export interface CodeChange {
  kind: "PROCEDURE" | "PROGRAM" | "QUOTE" | "DRAFT";
  path: string;
  id: string;
  copies: string;
  before: string;
  after: string;
  /** The code that a replacement starts from. */
  draft: string;
  replaced: boolean;
  problems: Line[];
  notes: Line[];
}

export interface Rows {
  columns: string[];
  rows: string[][];
}

export interface Preview {
  forecast: {
    values: string;
    procedures: string;
    problems: string[];
    code: CodeChange[];
    /** Whether every value was converted on trial. */
    tried: boolean;
  };
  bindings: { path: string; type: string }[];
  effects: { type: string; discarded: string[]; before: Rows; after: Rows }[];
  converter: string;
}

export interface Previewed {
  errors: Problem[];
  preview?: Preview;
  /** For each change to code, how a program links to its procedure. */
  links: string[];
}

export const declaredTypes = () => get<Declared[]>("/evolution/types");

export const startFrom = (ref: Ref) => get<Start>("/evolution", { ref });

export const outlineOf = (source: string) =>
  post<{ errors: Problem[]; outline?: Outline }>("/evolution/outline", { source });

export const previewOf = (source: string) => post<Previewed>("/evolution/preview", { source });
