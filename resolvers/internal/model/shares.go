package model

import (
	"time"

	"github.com/wardmesh/wardmesh/internal/view"
)

func (g *Grant) Share() *Share { return &Share{g.Grant.Share()} }

func (g *Grant) Reach() (*Reach, error) {
	reach, err := g.Grant.Reach()
	return NewReach(reach), err
}

type Share struct{ *view.Share }

func (s *Share) State() string            { return stateNames[s.Share.State()] }
func (s *Share) AwaitedUntil() *time.Time { return Optional(s.Share.AwaitedUntil()) }
func (s *Share) Waiting() *Grant          { return NewGrant(s.Share.Waiting()) }

func (s *Share) RemainingAccess() *RemainingAccess {
	return &RemainingAccess{s.Share.RemainingAccess()}
}

func (s *Share) Records() []*SharedRecord {
	return Each(s.Items, func(item *view.SharedItem) *SharedRecord {
		return &SharedRecord{GrantedRecord: *newGrantedRecord(item.Item), Until: item.Until, AwaitedUntil: Optional(item.MovedEnd())}
	})
}

type SharedRecord struct {
	GrantedRecord
	Until        time.Time
	AwaitedUntil *time.Time
}

type RemainingAccess struct{ *view.Remaining }

func (r *RemainingAccess) StartsAt() *time.Time { return Optional(r.Remaining.StartsAt()) }

type Reach struct{ reach *view.Reach }

func NewReach(r *view.Reach) *Reach { return wrap(r, Reach{r}) }

func (r *Reach) Summary() string        { return r.reach.Summary() }
func (r *Reach) People() int            { return r.reach.Given.People }
func (r *Reach) Records() int           { return r.reach.Given.Records }
func (r *Reach) PeopleIfApproved() int  { return r.reach.IfApproved.People }
func (r *Reach) RecordsIfApproved() int { return r.reach.IfApproved.Records }
func (r *Reach) StartsAt() *time.Time   { return Optional(r.reach.StartsAt()) }

func (r *Reach) LeftOut() []*LeftOut {
	return Each(r.reach.LeftOut, func(group *view.LeftOut) *LeftOut {
		return &LeftOut{Reason: group.Reason, Records: Each(group.Records, NewRecord)}
	})
}

type LeftOut struct {
	Reason  string
	Records []*Record
}
