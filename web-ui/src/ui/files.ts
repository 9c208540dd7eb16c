/** Asks for a file from the user's disk. */
export function pickFile(use: (file: File) => void) {
  const input = document.createElement("input");
  input.type = "file";
  input.onchange = () => {
    for (const file of input.files ?? []) use(file);
  };
  input.click();
}

/** Has the browser save something under a name. */
export function saveFile(name: string, content: Blob) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href));
}

/** A file's name without its extension. */
export const stemOf = ({ name }: File) => name.replace(/\.[^.]*$/, "");

/** What opens a dropped file, by its extension. Any other file is imported as data. */
export const fileOpeners = new Map<string, (file: File) => unknown>();
