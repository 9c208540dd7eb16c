import { signal } from "@preact/signals";
import { reasonOf } from "../api/client";
import { IconButton } from "./Icon";

interface Notice {
  text: string;
  failed?: boolean;
  action?: { title: string; run: () => unknown };
}

const SHOWN_MILLIS = 6000;
const MOST_SHOWN = 3;

const notices = signal<Notice[]>([]);

function dismiss(notice: Notice) {
  notices.value = notices.value.filter((each) => each !== notice);
}

/** Shows a message in a corner for a while; a failure stays until it is dismissed. */
export function notify(notice: Notice) {
  notices.value = [...notices.value, notice].slice(-MOST_SHOWN);
  if (!notice.failed) setTimeout(() => dismiss(notice), SHOWN_MILLIS);
}

/** Does what the user asked for, and tells them if it fails. */
export async function attempt(work: () => unknown) {
  try {
    await work();
  } catch (error) {
    notify({ text: reasonOf(error), failed: true });
  }
}

export function Notices() {
  return (
    <div class="notices" role="status">
      {notices.value.map((notice) => (
        <div key={notice} class={notice.failed ? "notice failed" : "notice"}>
          <span class="grow">{notice.text}</span>
          {notice.action && (
            <button
              type="button"
              onClick={() => {
                dismiss(notice);
                attempt(() => notice.action?.run());
              }}
            >
              {notice.action.title}
            </button>
          )}
          <IconButton icon="close" label="Dismiss" onClick={() => dismiss(notice)} />
        </div>
      ))}
    </div>
  );
}
