import { readOnly } from "../api/session";
import { commands, overlays } from "../shell/registry";
import { chooseFile, FileDrop } from "./FileDrop";

overlays.push(FileDrop);
commands.push({ title: "Import a file…", enabled: () => !readOnly.value, run: chooseFile });
