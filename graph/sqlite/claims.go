package sqlite

import (
	"context"
	"time"
)

func (s *store) Claim(ctx context.Context, keys []string, now, until time.Time) (won []string, err error) {
	err = s.write(ctx, func(ctx context.Context, tx statements) error {
		if err := tx.exec(ctx, "DELETE FROM claims WHERE until <= ?", now.UnixMilli()); err != nil {
			return err
		}
		for _, key := range keys {
			result, err := tx.ExecContext(ctx, "INSERT OR IGNORE INTO claims VALUES (?, ?)", key, until.UnixMilli())
			if err != nil {
				return err
			}
			if inserted, err := result.RowsAffected(); err != nil {
				return err
			} else if inserted == 1 {
				won = append(won, key)
			}
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return won, nil
}
