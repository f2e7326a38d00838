package model

import (
	"strconv"

	"github.com/wardmesh/wardmesh/internal/view"
)

type AuditEntry struct{ *view.AuditEntry }

func (e *AuditEntry) ID() string          { return strconv.FormatUint(e.Number, 10) }
func (e *AuditEntry) Actor() *Person      { return NewPerson(e.AuditEntry.Actor) }
func (e *AuditEntry) Position() *Position { return NewPosition(e.AuditEntry.Position) }
func (e *AuditEntry) Subject() Node       { return NewNode(e.AuditEntry.Subject) }
func (e *AuditEntry) Patient() *Person    { return NewPerson(e.AuditEntry.Patient) }
func (e *AuditEntry) Records() []*Record  { return Each(e.AuditEntry.Records, NewRecord) }
func (e *AuditEntry) Detail() *string     { return Optional(e.AuditEntry.Detail) }
