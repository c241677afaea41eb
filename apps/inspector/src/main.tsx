import { render } from "preact";
import "./styles/base.css";
import "./styles/frame.css";
import "./styles/panes.css";
import "./styles/tree.css";
import "./styles/entries.css";
import "./styles/bytes.css";
import "./styles/picture.css";
import "./styles/welcome.css";
import { App } from "./ui/app.tsx";

render(<App />, document.body);
