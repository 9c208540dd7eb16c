import { request, upload, url } from "../api/client";
import { noteRevision } from "../api/session";
import type { Ref, Summary } from "../api/values";
import { identifier } from "../language/literals";
import { inspect, viewedRevision } from "../shell/place";
import { askForText } from "../ui/dialogs";
import { saveFile, stemOf } from "../ui/files";
import { counted } from "../ui/format";
import { notify } from "../ui/notices";

interface Unpacked {
  revision: string;
  ref: Ref;
  cuts: string[];
}

export async function download({ ref, name }: Summary) {
  // Fetched first, so that a refusal is a message and not a broken file.
  const response = await request(url("/pack", { ref, at: viewedRevision.peek() }), {});
  saveFile(`${name}.fifepack`, await response.blob());
}

export function askToUnpack(file: File) {
  askForText({
    title: `Unpack ${file.name}`,
    label: "Path",
    verb: "Unpack",
    initial: identifier(stemOf(file)),
    async submit(path) {
      const { revision, ref, cuts } = await upload<Unpacked>("/unpack", { path }, file);
      noteRevision(revision);
      inspect(ref);
      const waiting =
        cuts.length > 0 ? ` It has ${counted(cuts.length, "binding")} to rewire.` : "";
      notify({ text: `Unpacked ${path}.${waiting}` });
    },
  });
}
