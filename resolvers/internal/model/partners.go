package model

import (
	"time"

	"github.com/wardmesh/wardmesh/internal/federation"
)

type PartnerRecord struct{ federation.Record }

func NewPartnerRecord(r federation.Record) *PartnerRecord { return &PartnerRecord{r} }

func (r *PartnerRecord) PatientName() string    { return r.Patient }
func (r *PartnerRecord) Date() *time.Time       { return Optional(r.Record.Date) }
func (r *PartnerRecord) Form() string           { return formName(r.Deidentified) }
func (r *PartnerRecord) ValidUntil() *time.Time { return Optional(r.Record.ValidUntil) }
func (r *PartnerRecord) StudyUID() *string      { return Optional(r.Record.StudyUID) }
