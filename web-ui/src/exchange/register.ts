import { readOnly } from "../api/session";
import { actions, commands, overlays } from "../shell/registry";
import { download } from "./downloads";
import { chooseFile, FileDrop } from "./FileDrop";

const TABLES = ["list", "map"];
const DATA = [...TABLES, "struct", "tuple", "variant", "env"];

overlays.push(FileDrop);
commands.push({ title: "Import a file…", enabled: () => !readOnly.value, run: chooseFile });
actions.push(
  {
    title: "Download as CSV",
    applies: ({ kind }) => TABLES.includes(kind),
    run: (value) => download(value, "csv"),
  },
  {
    title: "Download as JSON",
    applies: ({ kind }) => DATA.includes(kind),
    run: (value) => download(value, "json"),
  },
);
