import { render } from "preact";
import "./styles/theme.css";
import "./styles/base.css";
import { connect } from "./api/session";
import { App } from "./shell/App";

// Each feature adds its views, pages and commands to the shell from its own register module.
import.meta.glob("./*/register.{ts,tsx}", { eager: true });

connect();
render(<App />, document.body);
