/** A request that the server refused, or that never reached it (status 0). */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export type Query = Record<string, string | number | boolean | null | undefined>;

/** The address of a route. Parameters without a value are left out. */
export function url(path: string, query: Query = {}): string {
  const given = Object.entries(query).filter(([, value]) => value != null);
  const search = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
  return `/api${path}${given.length > 0 ? `?${search}` : ""}`;
}

/** Sends a request; any answer but a success is an `ApiError` that holds the server's reason. */
export async function request(address: string, init: RequestInit): Promise<Response> {
  let response: Response;
  try {
    response = await fetch(address, init);
  } catch {
    throw new ApiError(0, "The server cannot be reached.");
  }
  if (!response.ok) {
    const problem = await response.json().catch(() => ({}));
    throw new ApiError(response.status, problem.error ?? response.statusText);
  }
  return response;
}

function withJson(method: string, body: unknown): RequestInit {
  return { method, headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
}

async function json<T>(address: string, init: RequestInit): Promise<T> {
  const response = await request(address, init);
  return response.status === 204 ? (undefined as T) : response.json();
}

export const get = <T>(path: string, query?: Query) => json<T>(url(path, query), {});

export const post = <T = void>(path: string, body: unknown = {}) =>
  json<T>(url(path), withJson("POST", body));

export const put = <T = void>(path: string, body: unknown) =>
  json<T>(url(path), withJson("PUT", body));

export const remove = (path: string, query?: Query) =>
  json<void>(url(path, query), { method: "DELETE" });

export const upload = <T>(path: string, query: Query, file: Blob) =>
  json<T>(url(path, query), {
    method: "POST",
    headers: { "Content-Type": "application/octet-stream" },
    body: file,
  });

/** Posts to a route that answers with a line of JSON for each event, and reads it to its end. */
export async function stream<E>(path: string, body: unknown, onEvent: (event: E) => void) {
  const response = await request(url(path), withJson("POST", body));
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = "";
  while (reader) {
    const chunk = await reader.read().catch(() => {
      throw new ApiError(0, "The connection was lost.");
    });
    if (chunk.done) return;
    const lines = (unfinished + chunk.value).split("\n");
    unfinished = lines.pop() ?? "";
    for (const line of lines) if (line) onEvent(JSON.parse(line));
  }
}

export const reasonOf = (error: unknown) =>
  error instanceof Error ? error.message : String(error);
