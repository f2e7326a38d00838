package model

import "github.com/wardmesh/wardmesh/internal/view"

type ConsentRequest struct{ grant *view.Grant }

func NewConsentRequest(g *view.Grant) *ConsentRequest { return &ConsentRequest{g} }

func (r *ConsentRequest) ID() string         { return r.grant.ID }
func (r *ConsentRequest) Grant() *Grant      { return NewGrant(r.grant) }
func (r *ConsentRequest) Summary() string    { return r.grant.Summary() }
func (r *ConsentRequest) Records() []*Record { return Each(r.grant.Answerable(), NewRecord) }
