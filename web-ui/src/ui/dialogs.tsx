import { signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { reasonOf } from "../api/client";

interface Dialog {
  title: string;
  content: (close: () => void) => ComponentChildren;
  variant: "form" | "wide" | "palette";
}

const dialogs = signal<Dialog[]>([]);

/** Opens a modal dialog. Escape closes it, and the focus goes back to where it was. */
export function openDialog(
  title: string,
  content: Dialog["content"],
  variant: Dialog["variant"] = "form",
) {
  dialogs.value = [...dialogs.value, { title, content, variant }];
}

export function Dialogs() {
  return dialogs.value.map((dialog) => <Modal key={dialog} dialog={dialog} />);
}

function Modal({ dialog }: { dialog: Dialog }) {
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => element.current?.showModal(), []);
  const forget = () => {
    dialogs.value = dialogs.value.filter((each) => each !== dialog);
  };
  return (
    <dialog ref={element} class={dialog.variant} aria-label={dialog.title} onClose={forget}>
      {dialog.variant !== "palette" && <h2>{dialog.title}</h2>}
      {dialog.content(() => element.current?.close())}
    </dialog>
  );
}

interface DialogFormProps {
  /** The word on the button that submits. */
  verb: string;
  /** What it throws is shown in the form, which stays open. */
  submit: () => unknown;
  close: () => void;
  children?: ComponentChildren;
}

export function DialogForm({ verb, submit, close, children }: DialogFormProps) {
  const [busy, setBusy] = useState(false);
  const [error, setError] = useState("");
  const onSubmit = async (event: Event) => {
    event.preventDefault();
    if (busy) return;
    setBusy(true);
    try {
      await submit();
      close();
    } catch (failure) {
      setError(reasonOf(failure));
      setBusy(false);
    }
  };
  return (
    <form class="stack" onSubmit={onSubmit}>
      {children}
      {error && <Failure reason={error} />}
      <div class="row end">
        <button type="button" onClick={close}>
          Cancel
        </button>
        <button type="submit" class="primary" aria-busy={busy}>
          {verb}
        </button>
      </div>
    </form>
  );
}

export function Failure({ reason }: { reason: string }) {
  return (
    <p class="failure" role="alert">
      {reason}
    </p>
  );
}

interface TextQuestion {
  title: string;
  label: string;
  verb: string;
  initial?: string;
  submit: (text: string) => unknown;
}

export function askForText({ title, label, verb, initial = "", submit }: TextQuestion) {
  let text = initial;
  openDialog(title, (close) => (
    <DialogForm verb={verb} submit={() => submit(text.trim())} close={close}>
      <label class="field">
        {label}
        <input
          required
          defaultValue={initial}
          onFocus={(event) => event.currentTarget.select()}
          onInput={(event) => {
            text = event.currentTarget.value;
          }}
        />
      </label>
    </DialogForm>
  ));
}

export function askToConfirm(title: string, effect: string, verb: string, submit: () => unknown) {
  openDialog(title, (close) => (
    <DialogForm verb={verb} submit={submit} close={close}>
      <p>{effect}</p>
    </DialogForm>
  ));
}
