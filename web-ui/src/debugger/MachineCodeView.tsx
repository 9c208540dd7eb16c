import { useLive } from "../api/live";
import { look } from "../api/values";
import type { ViewProps } from "../shell/registry";
import { Loaded } from "../ui/Loaded";

export function MachineCodeView({ value }: ViewProps) {
  const live = useLive(() => look<{ text: string }>("/values/code", value.ref), [value.ref]);
  return <Loaded live={live}>{({ text }) => <pre class="machine-code padded">{text}</pre>}</Loaded>;
}
