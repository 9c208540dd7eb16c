import { connection } from "../api/session";
import { go, viewedRevision } from "./place";

export function Banners() {
  return (
    <div role="status">
      {connection.value === "lost" && (
        <p class="banner warning">
          The connection to the server is lost. Trying again; your drafts are kept in this browser.
        </p>
      )}
      {connection.value === "refused" && (
        <p class="banner warning">
          The server needs its token. Open the address that it printed when it started.
        </p>
      )}
      {viewedRevision.value && (
        <p class="banner">
          You are browsing the store as of revision {viewedRevision.value}. Programs still run on
          the present.
          <button type="button" onClick={() => go({ at: undefined })}>
            Back to the present
          </button>
        </p>
      )}
    </div>
  );
}
