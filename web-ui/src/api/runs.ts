import { post } from "./client";
import { noteRevision } from "./session";
import type { Summary } from "./values";

/** A mistake in a program. Offsets are into the text that was sent, and absent if it has no place. */
export interface Problem {
  message: string;
  /** The whole report, with the source line and carets. */
  report: string;
  from?: number;
  to?: number;
  line?: number;
  column?: number;
  /** Whether the program ran until it raised something. */
  uncaught?: boolean;
}

/** A part of the store that is added has no `before`, and one that is removed no `after`. */
export interface Change {
  path: string;
  before?: string;
  after?: string;
}

export interface Outcome {
  ok: boolean;
  output: string;
  revision: string;
  /** Whether the run made a revision. */
  committed: boolean;
  result?: { type: string; text: string; kept?: Summary };
  /** What a dry run would have changed. */
  changes?: Change[];
  errors?: Problem[];
}

export async function run(source: string): Promise<Outcome> {
  const outcome = await post<Outcome>("/run", { source });
  noteRevision(outcome.revision);
  return outcome;
}

/** Runs a program that the workbench wrote for the user; its failure is thrown, with the reason. */
export async function perform(source: string): Promise<Outcome> {
  const outcome = await run(source);
  if (!outcome.ok) throw new Error(outcome.errors?.map((error) => error.message).join("\n"));
  return outcome;
}
