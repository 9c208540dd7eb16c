import { useRef, useState } from "preact/hooks";
import { post, reasonOf } from "../api/client";
import type { Outcome } from "../api/runs";
import { noteRevision } from "../api/session";
import type { LinkKind } from "../language/token";
import type { Range } from "./outline";

/** A source, with the quotes that wrote its parts. `written` is a range of the program that was sent. */
export interface Generated {
  text: string;
  pieces: { range: Range; quote: number; inQuote: Range; hole: boolean; written?: Range }[];
  /** Links to things that the generator made, by their position among all the links. */
  unstored: { range: Range; position: number; kind: LinkKind; label: string }[];
  quotes: { text: string; file: string; line: number; calls: string[]; written?: Range }[];
}

export interface Tried {
  prompt?: string;
  outcome?: Outcome;
  code?: Generated;
  procedure?: string;
}

export interface Trial extends Tried {
  source: string;
  answers: string[];
  busy?: boolean;
  failure?: string;
}

async function send(source: string, answers: string[], keep: boolean): Promise<Tried> {
  const tried = await post<Tried>("/generators/trials", { source, answers, keep });
  if (tried.outcome) noteRevision(tried.outcome.revision);
  return tried;
}

/** Runs a program for good, with the answers that its trial was given. */
export async function keep(source: string, answers: string[]) {
  const { outcome, prompt } = await send(source, answers, true);
  if (!outcome) throw new Error(`The generator asks something new: ${prompt}`);
  if (!outcome.ok) throw new Error(outcome.errors?.map(({ message }) => message).join("\n"));
}

/** The latest trial of a program. None changes the store. */
export function useTrial(finished?: (outcome: Outcome) => void) {
  const [trial, setTrial] = useState<Trial>();
  const latest = useRef(0);
  const start = async (source: string, answers: string[] = []) => {
    const turn = ++latest.current;
    setTrial({ source, answers, busy: true });
    const tried: Tried & { failure?: string } = await send(source, answers, false).catch(
      (error) => ({
        failure: reasonOf(error),
      }),
    );
    if (turn !== latest.current) return;
    setTrial({ source, answers, ...tried });
    if (tried.outcome) finished?.(tried.outcome);
  };
  const answer = (text: string) => trial && start(trial.source, [...trial.answers, text]);
  const clear = () => {
    latest.current++;
    setTrial(undefined);
  };
  return { trial, start, answer, clear };
}
