package sqlite

import (
	"context"
	"database/sql"
	"strings"
)

// rowsAtOnce is where a longer statement stops being faster.
const rowsAtOnce = 64

// statements prepares each statement of a transaction once. They end with it.
type statements struct {
	*sql.Tx
	prepared map[string]*sql.Stmt
}

func (s statements) exec(ctx context.Context, query string, args ...any) (err error) {
	if s.prepared[query] == nil {
		if s.prepared[query], err = s.PrepareContext(ctx, query); err != nil {
			return err
		}
	}
	_, err = s.prepared[query].ExecContext(ctx, args...)
	return err
}

// withRows completes an INSERT with the placeholders of so many rows.
func withRows(insert string, rows, columns int) string {
	row := "(" + strings.Repeat("?,", columns-1) + "?)"
	return insert + " VALUES " + strings.Repeat(row+",", rows-1) + row
}
