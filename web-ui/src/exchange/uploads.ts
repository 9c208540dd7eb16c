import { ApiError, remove, stream, upload } from "../api/client";

/** What the user says about a file. What is left out, the server works out. */
export interface Choices {
  as: string;
  append?: boolean;
  type?: string;
  format?: string;
  separator?: string;
  encoding?: string;
  decimal?: string;
  dateOrder?: string;
  headerLine?: number;
  skipFooter?: number;
  missing?: string[];
  sheet?: string;
  columns?: Record<string, string>;
}

export interface Heading {
  name: string;
  type: string;
}

export interface Table {
  /** Empty if the file holds nothing else. */
  name: string;
  rows: number;
  columns: Heading[];
  sample: (string | null)[][];
  /** When appending, the columns that the stored rows lack. */
  newColumns: Heading[];
}

export interface Preview {
  format: string;
  encoding?: string;
  separator?: string;
  tables: Table[];
  notes: string[];
  /** Programs that give the stored rows the file's new columns. */
  evolutions: string[];
  /** Whether something is stored at the path already. */
  taken: boolean;
}

export interface Imported {
  revision: string;
  path: string[];
  rows: number;
}

export interface Progress {
  stage: "surveying" | "importing";
  rows: number;
  fraction: number;
}

interface Event<T> {
  progress?: Progress;
  result?: T;
  error?: string;
}

export const send = async (file: File) =>
  (await upload<{ id: string }>("/uploads", { name: file.name }, file)).id;

/** Also stops a preview or import of the file that is under way. */
export const discard = (id: string) => remove(`/uploads/${id}`);

async function follow<T>(path: string, choices: Choices, report: (progress: Progress) => void) {
  let last: Event<T> = {};
  await stream<Event<T>>(path, choices, (event) => {
    last = event;
    if (event.progress) report(event.progress);
  });
  if (last.result) return last.result;
  throw last.error ? new Error(last.error) : new ApiError(0, "The connection was lost.");
}

export const preview = (id: string, choices: Choices, report: (progress: Progress) => void) =>
  follow<Preview>(`/uploads/${id}/preview`, choices, report);

export const store = (id: string, choices: Choices, report: (progress: Progress) => void) =>
  follow<Imported>(`/uploads/${id}/import`, choices, report);
