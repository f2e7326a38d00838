import { Radios } from "../../components/Fields";
import { amendRoute } from "../../route";
import { optionsOf } from "./params";

interface Props<View extends string> {
  label: string;
  views: Record<View, string>;
  current: View;
}

/** Switches between the views of a page, by the parameter `view` of the address. */
export function ViewSwitch<View extends string>({ label, views, current }: Props<View>) {
  return (
    <div className="admin-views">
      <Radios
        look="segments"
        label={label}
        options={optionsOf(views)}
        value={current}
        onChange={(view) => amendRoute({ view })}
      />
    </div>
  );
}
