import { useEffect, useState } from "preact/hooks";
import { fileOpeners, pickFile } from "../ui/files";
import { attempt } from "../ui/notices";
import { importFile } from "./ImportDialog";

const carriesFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files") ?? false;

function openFile(file: File) {
  const open = fileOpeners.get(file.name.split(".").at(-1) ?? "") ?? importFile;
  attempt(() => open(file));
}

export const chooseFile = () => pickFile(openFile);

/** Imports a file that is dropped anywhere on the page. */
export function FileDrop() {
  const [hovering, setHovering] = useState(false);
  useEffect(() => {
    const mounted = new AbortController();
    const on = (name: "dragover" | "dragleave" | "drop", handle: (event: DragEvent) => void) => {
      const listener = (event: DragEvent) => {
        if (!carriesFiles(event)) return;
        event.preventDefault();
        handle(event);
      };
      window.addEventListener(name, listener, { signal: mounted.signal });
    };
    on("dragover", () => setHovering(true));
    on("dragleave", (event) => setHovering(event.relatedTarget !== null));
    on("drop", (event) => {
      setHovering(false);
      for (const file of event.dataTransfer?.files ?? []) openFile(file);
    });
    return () => mounted.abort();
  }, []);
  return hovering ? <div class="drop-cover">Drop the file to import it</div> : null;
}
