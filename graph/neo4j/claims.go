package neo4j

import (
	"context"
	"crypto/rand"
	"time"
)

// Claim marks what it creates, so that an attempt whose answer was lost is known as its own by the next.
func (s *store) Claim(ctx context.Context, keys []string, now, until time.Time) (won []string, err error) {
	p := params{"lock": "claims", "keys": keys, "now": now.UTC(), "until": until.UTC(), "by": rand.Text()}
	err = s.commit(ctx, patient, func(t *tx) {
		won = nil
		t.one(lock, p)
		t.one("MATCH (c:_Claim) WHERE c.until <= $now DELETE c", p)
		t.each(`UNWIND $keys AS key MERGE (c:_Claim {key: key}) ON CREATE SET c.until = $until, c.by = $by
			WITH c WHERE c.by = $by RETURN DISTINCT c.key`, p, func(values []any) error {
			won = append(won, "")
			return scan(values, &won[len(won)-1])
		})
	})
	if err != nil {
		return nil, err
	}
	return won, nil
}
