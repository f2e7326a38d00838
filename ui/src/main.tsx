import "./styles/tokens.css";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/content.css";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { App } from "./App";
import { ErrorBoundary } from "./components/ErrorBoundary";
import { watchHistory } from "./history";
import { dropStraySecondClicks } from "./shell/doubleClicks";
import { keepFocusNearby } from "./shell/keepFocus";

watchHistory();
dropStraySecondClicks();
keepFocusNearby();

const root = document.getElementById("root");
if (root) {
  createRoot(root).render(
    <StrictMode>
      <ErrorBoundary>
        <App />
      </ErrorBoundary>
    </StrictMode>,
  );
}
