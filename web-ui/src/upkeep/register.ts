import { openPage } from "../shell/place";
import { commands, pages } from "../shell/registry";
import { StorePage } from "./StorePage";

pages.push({ id: "store", title: "Store", order: 40, component: StorePage });
commands.push({ title: "Show the store's size and upkeep", run: () => openPage("store") });
