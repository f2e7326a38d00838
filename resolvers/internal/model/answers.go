package model

import "github.com/wardmesh/wardmesh/internal/sharing"

type ConsentRequest struct{ of *sharing.Request }

func NewConsentRequest(r *sharing.Request) *ConsentRequest { return &ConsentRequest{r} }

func (r *ConsentRequest) ID() string           { return r.of.Grant.ID }
func (r *ConsentRequest) Grant() *Grant        { return NewGrant(r.of.Grant) }
func (r *ConsentRequest) Summary() string      { return r.of.Grant.Summary() }
func (r *ConsentRequest) Records() []*Record   { return Each(r.of.Grant.Answerable(), NewRecord) }
func (r *ConsentRequest) Approvable() []string { return r.of.Approvable }
func (r *ConsentRequest) Refusal() *string     { return Optional(r.of.Refusal) }
