import { useLive } from "../api/live";
import { look, type Ref } from "../api/values";
import { activate, synchronize } from "../programs/drafts";
import { HOME_PAGE, openPage } from "../shell/place";
import type { ViewProps } from "../shell/registry";
import { Loaded } from "../ui/Loaded";

interface Referrer {
  kind: "draft" | "program" | "procedure" | "binding" | "object";
  path: string;
  /** Whether it links to the place, and not to the value that is there now. */
  toLocation: boolean;
  ref?: Ref;
  draft?: string;
}

interface Referrers {
  referrers: Referrer[];
  more: boolean;
}

async function openDraft(id: string) {
  // Another tab may have made it.
  await synchronize();
  activate(id);
  openPage(HOME_PAGE);
}

/** Who links to a value, to its location, or to a type. */
export function ReferrersView({ value, open }: ViewProps) {
  const follow = ({ ref, draft }: Referrer) => (ref ? open(ref) : draft && openDraft(draft));
  const nobody =
    value.id || value.assignable || value.kind === "Type"
      ? "Nothing links here."
      : "This value has no identity in the store: whatever uses it has a copy.";
  return (
    <Loaded live={useLive(() => look<Referrers>("/links/referrers", value.ref), [value.ref])}>
      {({ referrers, more }) => (
        <>
          {referrers.length === 0 && <p class="empty">{nobody}</p>}
          <table class="parts">
            <tbody>
              {referrers.map((referrer) => (
                <tr key={`${referrer.ref ?? referrer.draft} ${referrer.path}`}>
                  <th scope="row" class="muted">
                    {referrer.kind}
                  </th>
                  <td class="part-value">
                    <button type="button" class="plain value" onClick={() => follow(referrer)}>
                      {referrer.path}
                    </button>
                  </td>
                  <td class="part-tools">
                    {referrer.toLocation && <span class="tag">location</span>}
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
          {more && <p class="muted padded">There are more than these.</p>}
        </>
      )}
    </Loaded>
  );
}
