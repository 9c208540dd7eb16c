import { useEffect, useMemo, useState } from "preact/hooks";
import { reasonOf } from "../api/client";
import { useSettled } from "../api/live";
import { perform } from "../api/runs";
import { noteRevision } from "../api/session";
import { childRef } from "../api/values";
import { Editor } from "../editor/Editor";
import { go } from "../shell/place";
import { DialogForm, Failure, openDialog } from "../ui/dialogs";
import { stemOf } from "../ui/files";
import { counted } from "../ui/format";
import { notify } from "../ui/notices";
import { ReadingChoices } from "./ReadingChoices";
import { Samples } from "./Samples";
import {
  type Choices,
  discard,
  type Preview,
  type Progress,
  preview,
  send,
  store,
} from "./uploads";
import "./exchange.css";

/** A name that needs no backticks: `Sales 2026.csv` gives `Sales_2026`. */
function nameFor(file: File): string {
  const stem = stemOf(file).replace(/[^\p{L}\p{Nd}]+/gu, "_");
  return /^\p{L}/u.test(stem) ? stem : `data${stem}`;
}

export function importFile(file: File) {
  openDialog(`Import ${file.name}`, (close) => <ImportDialog file={file} close={close} />, "wide");
}

interface Seen {
  /** The latest preview that succeeded. It stays beside an error, whose cause it may hold. */
  preview?: Preview;
  error?: string;
  busy?: boolean;
}

function ImportDialog({ file, close }: { file: File; close: () => void }) {
  const uploaded = useMemo(() => send(file), [file]);
  const [choices, setChoices] = useState<Choices>({ as: nameFor(file) });
  const [seen, setSeen] = useState<Seen>({ busy: true });
  const [progress, setProgress] = useState<Progress>();
  const [importing, setImporting] = useState(false);
  const settled = useSettled(choices, 250);
  const choose = (change: Partial<Choices>) => setChoices({ ...choices, ...change });

  useEffect(() => () => void uploaded.then(discard).catch(() => {}), [uploaded]);
  useEffect(() => {
    if (importing) return;
    let wanted = true;
    setSeen(({ preview }) => ({ preview, busy: true }));
    setProgress(undefined);
    uploaded
      .then((id) => preview(id, settled, (heard) => wanted && setProgress(heard)))
      .then(
        (preview) => wanted && setSeen({ preview }),
        (error) => wanted && setSeen(({ preview }) => ({ preview, error: reasonOf(error) })),
      );
    return () => {
      wanted = false;
    };
  }, [settled, importing]);

  const evolutions = (choices.append && !seen.error && seen.preview?.evolutions) || [];
  const submit = async () => {
    setImporting(true);
    setProgress(undefined);
    try {
      for (const program of evolutions) await perform(program);
      const { revision, path, rows } = await store(await uploaded, choices, setProgress);
      noteRevision(revision);
      notify({ text: `Imported ${counted(rows, "row")} into ${choices.as}.` });
      go({ at: undefined, panes: [{ ref: path.reduce(childRef, "root") }] });
    } catch (error) {
      setImporting(false);
      throw error;
    }
  };

  const verb = evolutions.length > 0 ? "Evolve and append" : choices.append ? "Append" : "Import";
  return (
    <DialogForm verb={verb} submit={submit} close={close}>
      <fieldset class="stack import" disabled={importing}>
        <label class="field">
          Store as
          <input
            required
            value={choices.as}
            onInput={(event) => choose({ as: event.currentTarget.value, append: false })}
          />
        </label>
        {(seen.preview?.taken || choices.append) && (
          <label class="row">
            <input
              type="checkbox"
              checked={choices.append}
              onChange={(event) => choose({ append: event.currentTarget.checked, columns: {} })}
            />
            This name is in use. Append the rows to it
          </label>
        )}
        <ReadingChoices choices={choices} found={seen.preview} choose={choose} />
        {seen.error && <Failure reason={seen.error} />}
        {evolutions.length > 0 && seen.preview ? (
          <Offer preview={seen.preview} />
        ) : (
          seen.preview && <Samples tables={seen.preview.tables} choices={choices} choose={choose} />
        )}
        {!seen.error &&
          seen.preview?.notes.map((note) => (
            <p key={note} class="muted">
              Note: {note}.
            </p>
          ))}
      </fieldset>
      <Meter progress={progress} busy={importing || seen.busy === true} />
    </DialogForm>
  );
}

function Offer({ preview }: { preview: Preview }) {
  const names = preview.tables.flatMap(({ newColumns }) => newColumns.map(({ name }) => name));
  return (
    <>
      <p>
        The file has {counted(names.length, "new column")}: <b>{names.join(", ")}</b>. This
        evolution adds {names.length === 1 ? "it" : "them"} to every stored value of the row type,
        as <code>none</code>.
      </p>
      <Editor label="Evolution" text={preview.evolutions.join("---\n").trimEnd()} />
    </>
  );
}

/** Keeps its place while idle, so that the buttons do not move under the pointer. */
function Meter({ progress, busy }: { progress?: Progress; busy: boolean }) {
  const stage = progress?.stage === "importing" ? "Importing" : "Reading";
  return (
    <div class="row import-meter" role="status">
      {busy && (
        <>
          {progress?.fraction ? (
            <progress class="grow" aria-label={stage} value={progress.fraction} />
          ) : (
            <progress class="grow" aria-label={stage} />
          )}
          <span class="muted">
            {progress ? `${stage}: ${counted(progress.rows, "row")}` : "Reading the file…"}
          </span>
        </>
      )}
    </div>
  );
}
