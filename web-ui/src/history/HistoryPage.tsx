import { useState } from "preact/hooks";
import { useLive } from "../api/live";
import { viewedRevision } from "../shell/place";
import { formatTime } from "../ui/format";
import { Icon } from "../ui/Icon";
import { Loaded } from "../ui/Loaded";
import { RevisionDetails } from "./RevisionDetails";
import { type Revision, readLog } from "./revisions";
import "./history.css";

export function HistoryPage() {
  /** Where each page of the log that was passed through ended. */
  const [trail, setTrail] = useState<string[]>([]);
  const [opened, setOpened] = useState<string>();
  const log = useLive(() => readLog(trail.at(-1)), [trail]);
  return (
    <div class="page stack scroll">
      <h2>History</h2>
      <Loaded live={log}>
        {({ revisions, more }) => (
          <>
            <ol class="revisions" aria-label="Revisions">
              {revisions.map((revision, index) => (
                <li key={revision.number}>
                  <Heading
                    revision={revision}
                    open={revision.number === opened}
                    toggle={() =>
                      setOpened(revision.number === opened ? undefined : revision.number)
                    }
                  />
                  {revision.number === opened && (
                    <RevisionDetails
                      revision={revision}
                      latest={index === 0 && trail.length === 0}
                    />
                  )}
                </li>
              ))}
            </ol>
            <div class="row">
              {trail.length > 0 && (
                <button type="button" onClick={() => setTrail(trail.slice(0, -1))}>
                  Newer
                </button>
              )}
              {more && (
                <button
                  type="button"
                  onClick={() => setTrail([...trail, revisions.at(-1)?.number ?? "0"])}
                >
                  Older
                </button>
              )}
            </div>
          </>
        )}
      </Loaded>
    </div>
  );
}

interface HeadingProps {
  revision: Revision;
  open: boolean;
  toggle: () => void;
}

function Heading({ revision: { number, time, kind, summary, tags }, open, toggle }: HeadingProps) {
  return (
    <button
      type="button"
      class="revision-heading"
      aria-expanded={open}
      aria-current={number === viewedRevision.value}
      onClick={toggle}
    >
      <Icon name="forward" />
      <b>{number}</b>
      <span class="grow clip">{summary}</span>
      {kind === "evolution" && <span class="muted">evolution</span>}
      {tags.map((tag) => (
        <span key={tag} class="tag">
          {tag}
        </span>
      ))}
      <time class="muted" dateTime={time}>
        {formatTime(time)}
      </time>
    </button>
  );
}
