package model

import (
	"time"

	"github.com/wardmesh/wardmesh/internal/view"
)

type Record struct{ node }

func NewRecord(n *view.Node) *Record { return wrap(n, Record{node{n}}) }

func (r *Record) Sensitivity() string { return SensitivityName(r.Node.Sensitivity()) }
func (r *Record) Mode() string        { return string(r.Node.Mode()) }
func (r *Record) Patient() *Person    { return NewPerson(r.Node.Patient()) }
func (r *Record) Holder() *Unit       { return NewUnit(r.Node.Holder()) }
func (r *Record) Date() *time.Time    { return Optional(r.Node.Date()) }
func (r *Record) Day() *string        { return optionalDay(r.Node.Day()) }
func (r *Record) Access() *Decision   { return NewDecision(r.Node.Access()) }
func (r *Record) Author() Node        { return NewNode(r.Node.Author()) }

func (r *Record) StudyUID() *string { return Optional(r.Node.StudyUID()) }

func (r *Record) ContentVersion() *string { return Optional(r.Node.ContentVersion()) }

func (r *Record) WithheldSince() *time.Time { return Optional(r.Node.WithheldSince()) }

func (r *Record) Sealed() *bool {
	if sealed, told := r.Node.Sealed(); told {
		return &sealed
	}
	return nil
}
