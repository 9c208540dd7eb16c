import { useMemo } from "preact/hooks";
import { useLive } from "../api/live";
import { describe, look, type Summary } from "../api/values";
import type { View, ViewProps } from "../shell/registry";
import { Loaded } from "../ui/Loaded";
import { viewsOf } from "./Pane";

/** Shows what a user's procedure makes of the value, in the first view that suits the result. */
function UserView({ name, value, open }: ViewProps & { name: string }) {
  const ref = `${value.ref}/:view=${encodeURIComponent(name)}`;
  const live = useLive(() => describe(ref), [ref]);
  return (
    <Loaded live={live}>
      {(result) => {
        const [view] = viewsOf(result);
        return view && <view.component value={result} open={open} />;
      }}
    </Loaded>
  );
}

/** A tab for each procedure in `root.views` that takes this value's type. */
export function useUserViews({ ref }: Summary): Omit<View, "order" | "applies">[] {
  const names = useLive(() => look<string[]>("/values/views", ref), [ref]).data ?? [];
  return useMemo(
    () =>
      names.map((name) => ({
        id: `user:${name}`,
        title: name,
        component: (props: ViewProps) => <UserView name={name} {...props} />,
      })),
    [JSON.stringify(names)],
  );
}
