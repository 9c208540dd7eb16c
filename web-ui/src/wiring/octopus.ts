import { post } from "../api/client";
import type { Outcome } from "../api/runs";
import { noteRevision, readOnly } from "../api/session";
import { look, type Ref, type Summary } from "../api/values";
import { viewedRevision } from "../shell/place";

export interface Binding {
  name: string;
  type: string;
  /** Leads to the type that a new value must have. */
  typeRef: Ref;
  cut: boolean;
  /** Whether it can only be read: it is part of the library, a tuple or a variant. */
  fixed: boolean;
  /** Absent while it is cut, and throughout a copy that still has cuts. */
  value?: Summary;
}

export interface Wiring {
  type: string;
  total: number;
  bindings: Binding[];
}

type Operation = "cut" | "rewire" | "copy" | "drop" | "install";

export const canRewire = () => !readOnly.value && !viewedRevision.value;

export const wiringOf = (ref: Ref, from: number, count: number) =>
  look<Wiring>("/octopus/bindings", ref, { from, count });

/** Changes a value or its Octopus, and gives the ref of the result if there is one. */
export async function operate(operation: Operation, ref: Ref, details: object = {}) {
  const outcome = await post<Outcome>(`/octopus/${operation}`, { ref, ...details });
  noteRevision(outcome.revision);
  if (!outcome.ok) throw new Error(outcome.errors?.map(({ message }) => message).join("\n"));
  return outcome.result?.kept?.ref;
}
