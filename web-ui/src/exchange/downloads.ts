import { type Query, request, url } from "../api/client";
import type { Summary } from "../api/values";
import { viewedRevision } from "../shell/place";
import { saveFile } from "../ui/files";
import type { MenuItem } from "../ui/Menu";

/** The file is fetched before it is saved, so that a refusal shows as a message and not as a file. */
export async function download(value: Summary, format: "csv" | "json", arrangement: Query = {}) {
  const query = { ref: value.ref, at: viewedRevision.peek(), format, ...arrangement };
  const response = await request(url("/export", query), {});
  saveFile(`${value.name}.${format}`, await response.blob());
}

/** Downloads of a table's rows as they are filtered and sorted. */
export const tableDownloads = (value: Summary, arrangement: Query): MenuItem[] => [
  { title: "Download these rows as CSV", run: () => download(value, "csv", arrangement) },
  { title: "Download these rows as JSON", run: () => download(value, "json", arrangement) },
];
