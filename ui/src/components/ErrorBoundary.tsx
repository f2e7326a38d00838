import { CircleAlert } from "lucide-react";
import { Component, type ReactNode } from "react";
import { text } from "../text/strings";
import { Button } from "./Button";
import { Empty } from "./Feedback";

/** Also catches a part of the app that fails to download, as after an upgrade of the server. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { failed: boolean }> {
  state = { failed: false };

  static getDerivedStateFromError() {
    return { failed: true };
  }

  render() {
    if (!this.state.failed) return this.props.children;
    return (
      <main className="centred">
        <Empty icon={CircleAlert} title={text.errors.crashed} hint={text.errors.unknown}>
          <Button onPress={() => window.location.reload()}>{text.errors.reload}</Button>
        </Empty>
      </main>
    );
  }
}
