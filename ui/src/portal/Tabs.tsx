import { portalText } from "../text/portal";
import { text } from "../text/strings";
import { usePortalRoutes } from "./chart";
import { inbox, type Page } from "./pages";

export function Tabs({ pages, current, waiting }: { pages: Page[]; current: Page; waiting: number }) {
  const routes = usePortalRoutes();
  return (
    <nav aria-label={portalText.navigation}>
      {pages.map(
        (page) =>
          page.icon && (
            <a
              key={page.path}
              href={routes.to(page.path)}
              aria-current={page === current ? "page" : undefined}
            >
              <page.icon aria-hidden />
              {page.title}
              {page === inbox && waiting > 0 && (
                <span className="count" role="img" aria-label={portalText.waiting(waiting)}>
                  {text.common.number(waiting)}
                </span>
              )}
            </a>
          ),
      )}
    </nav>
  );
}
