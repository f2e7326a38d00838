// Package codes says what a source's security labels, clinical codes and categories mean for access.
package codes

import (
	"strings"

	"github.com/wardmesh/wardmesh/internal/ingest/codetable"
)

// These are the sensitivities that a code can call for.
const (
	restricted = 4
	personal   = 5
)

// anySystem stands in a row that holds in every system.
const anySystem codetable.System = "*"

func anyCase(_ codetable.System, code string) string { return strings.ToUpper(strings.TrimSpace(code)) }
