import { upload } from "../api/client";
import { noteRevision } from "../api/session";
import { childRef } from "../api/values";
import { inspect } from "../shell/place";
import { askForText } from "../ui/dialogs";
import { notify } from "../ui/notices";

interface Imported {
  revision: string;
  message: string;
}

/** A name that needs no backticks: `Sales 2026.csv` gives `Sales_2026`. */
function nameFor(file: File): string {
  const stem = file.name.replace(/\.[^.]*$/, "").replace(/[^\p{L}\p{Nd}]+/gu, "_");
  return /^\p{L}/u.test(stem) ? stem : `data${stem}`;
}

export function importFile(file: File) {
  askForText({
    title: `Import ${file.name}`,
    label: "Store as",
    verb: "Import",
    initial: nameFor(file),
    async submit(path) {
      const imported = await upload<Imported>("/import", { name: file.name, as: path }, file);
      noteRevision(imported.revision);
      notify({ text: imported.message });
      inspect(path.split(".").reduce(childRef, "root"));
    },
  });
}
