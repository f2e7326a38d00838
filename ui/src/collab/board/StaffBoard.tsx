import { useState } from "react";
import { useRoute } from "../../route";
import { isFinal } from "../states";
import { ActSheet } from "./ActSheet";
import { Board } from "./Board";
import { ConsentWait } from "./ConsentWait";
import type { Chosen } from "./deeds";
import { MyPart } from "./MyPart";
import { Replace } from "./Replace";

export function StaffBoard() {
  const [chosen, setChosen] = useState<Chosen>();
  const id = useRoute().params.get("id");
  return (
    <div className="admin">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and may hold nothing else to focus */}
      <main tabIndex={0}>
        <div className="admin-page" data-wide>
          <Board
            heading="h1"
            work={(collaboration, growCharts) => (
              <>
                <ConsentWait collaboration={collaboration} />
                <div className="stack tight">
                  {collaboration.steps
                    .filter(({ me, state }) => me && !isFinal(state))
                    .map((step) => (
                      <MyPart
                        key={step.key}
                        collaboration={collaboration}
                        step={step}
                        onShowMore={growCharts}
                        onOpen={setChosen}
                      />
                    ))}
                </div>
              </>
            )}
            sheet={(collaboration) =>
              chosen?.collaboration === id && (
                <ActSheet
                  chosen={chosen}
                  collaboration={collaboration}
                  onClose={() => setChosen(undefined)}
                />
              )
            }
            memberTools={({ id, manageable }, member) =>
              manageable && <Replace collaboration={id} member={member} />
            }
          />
        </div>
      </main>
    </div>
  );
}
