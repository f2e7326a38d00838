import { NodeLabel } from "../../components/NodeLabel";
import type { Content } from "../layout/diagram";
import { GranteeTile, GrantTile } from "./GrantTiles";
import { GroupTile, OutskirtTile, PagerTile } from "./GroupTiles";
import { NodeTile, SiteTile } from "./NodeTiles";

export function TileContent({ content }: { content: Content }) {
  switch (content.type) {
    case "focus":
      return content.node ? <NodeTile node={content.node} isFocus /> : <SiteTile />;
    case "member":
      return <NodeTile node={content.node} until={content.group.ends.get(content.node.id)} />;
    case "guest":
      return (
        <div className="tile" data-kind={content.node.kind}>
          <NodeLabel node={content.node} />
        </div>
      );
    case "group":
      return <GroupTile group={content.group} />;
    case "pager":
      return <PagerTile group={content.group} />;
    case "outskirt":
      return <OutskirtTile outskirt={content.outskirt} />;
    case "grant":
      return <GrantTile grant={content.grant} />;
    case "grantee":
      return <GranteeTile grant={content.grant} />;
  }
}
