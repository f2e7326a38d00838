import type { ReactNode } from "react";
import { GrantsDocument } from "../api/generated";
import type { Grant } from "../api/types";
import { useQuery } from "../api/useLive";
import { Loaded } from "../components/Feedback";
import { ShowMore, useGrowingList } from "../components/ShowMore";
import { GrantCard } from "./GrantCard";

interface Props {
  patient?: string;
  record?: string;
  empty: ReactNode;
  /** Adds to each grant's card. */
  extras?(grant: Grant): ReactNode;
}

/** The current grants on a patient or record, or else the reader's own. */
export function GrantList({ patient, record, empty, extras }: Props) {
  const { first, grow } = useGrowingList(10);
  const live = useQuery(GrantsDocument, { patient, record, first });
  return (
    <Loaded live={live}>
      {({ grants }) => (
        <>
          {grants.totalCount === 0 && empty}
          {grants.nodes.map((grant) => (
            <GrantCard key={grant.id} grant={grant}>
              {extras?.(grant)}
            </GrantCard>
          ))}
          <ShowMore page={grants} onPress={grow} />
        </>
      )}
    </Loaded>
  );
}
