import { readOnly } from "../api/session";
import { actions, commands } from "../shell/registry";
import { fileOpeners, pickFile } from "../ui/files";
import { askToUnpack, download } from "./packs";

actions.push({
  title: "Pack for another store",
  applies: ({ ref }) => ref !== "root",
  run: download,
});

commands.push({
  title: "Unpack a file…",
  enabled: () => !readOnly.value,
  run: () => pickFile(askToUnpack),
});

fileOpeners.set("fifepack", askToUnpack);
