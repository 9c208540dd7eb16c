import { get } from "../api/client";
import { useLive } from "../api/live";
import type { Summary } from "../api/values";
import { openProgram } from "../programs/drafts";
import type { ViewProps } from "../shell/registry";
import { formatTime } from "../ui/format";
import { Loaded } from "../ui/Loaded";
import { attempt } from "../ui/notices";

interface Version {
  revision: string;
  time: string;
}

async function openVersion({ ref, name }: Summary, at: string) {
  const { text } = await get<{ text: string }>("/values/source", { ref, at });
  openProgram(`${name} at ${at}`, text);
}

/** Each time that a program was saved. */
export function VersionsView({ value }: ViewProps) {
  const { name } = value;
  return (
    <Loaded live={useLive(() => get<Version[]>("/programs/versions", { name }), [name])}>
      {(versions) =>
        versions.length === 0 ? (
          <p class="empty">The history has no save of this program.</p>
        ) : (
          <table class="parts">
            <tbody>
              {versions.map(({ revision, time }) => (
                <tr key={revision}>
                  <th scope="row">{revision}</th>
                  <td class="part-value">{formatTime(time)}</td>
                  <td class="part-tools">
                    <button
                      type="button"
                      aria-label={`Open revision ${revision}`}
                      onClick={() => attempt(() => openVersion(value, revision))}
                    >
                      Open
                    </button>
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        )
      }
    </Loaded>
  );
}
