import { openPage } from "../shell/place";
import { commands, pages } from "../shell/registry";
import { HistoryPage } from "./HistoryPage";

pages.push({ id: "history", title: "History", order: 30, component: HistoryPage });
commands.push({ title: "Show the history", run: () => openPage("history") });
