import { editorExtensions, views } from "../shell/registry";
import { chipMenu } from "./chipMenu";
import { ReferrersView } from "./ReferrersView";

editorExtensions.push(chipMenu);

views.push({
  id: "links",
  title: "Links here",
  order: 80,
  applies: ({ ref }) => !/^std(\/|$)/.test(ref),
  component: ReferrersView,
});
