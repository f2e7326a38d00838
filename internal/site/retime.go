package site

import (
	"context"
	"reflect"
	"time"

	"github.com/wardmesh/wardmesh/graph"
)

// retimed returns the facts that were written later than a correction's time, as they would be had
// the clock been right. A block then holds at once, and a link that someone ended stays ended.
func (s *Site) retimed(ctx context.Context, step *Step, c correction) (facts []graph.Fact, err error) {
	good, goodAt, err := s.lastBefore(ctx, step, c.To)
	if err != nil {
		return nil, err
	}
	changes, err := s.Store.Changes(ctx, good, step.Change.Revision)
	if err != nil {
		return nil, err
	}
	r, present := &retimer{correction: c, floor: goodAt, first: c.From, stamps: map[int64]bool{}}, map[[2]string]graph.Fact{}
	for _, change := range changes {
		if change.At.After(c.To) {
			if r.stamps[change.At.UnixMilli()] = true; change.At.Before(r.first) {
				r.first = change.At
			}
		}
		for _, fact := range change.Facts {
			present[[2]string{fact.Sort(), fact.Key()}] = fact
		}
	}
	for _, fact := range present {
		if r.retime(fact) {
			facts = append(facts, fact)
		}
	}
	return facts, nil
}

// lastBefore returns the revision up to which no change is later than an instant, and its time.
func (s *Site) lastBefore(ctx context.Context, step *Step, limit time.Time) (good uint64, at time.Time, err error) {
	if good, _, err = s.changeAt(ctx, step, limit); err != nil {
		return 0, at, err
	}
	next, err := s.Store.Locate(ctx, good+1)
	if at = next.At; at.IsZero() {
		at = endOfTime
	}
	// A log from before there were marks can have later times in its midst.
	for err == nil && at.After(limit) {
		var revision uint64
		if revision, at, err = s.changeAt(ctx, step, at.Add(-time.Millisecond)); at.After(limit) {
			good = min(good, revision-1)
		}
	}
	// Several changes can have the same time.
	for ; err == nil; good-- {
		var found graph.Location
		if found, err = s.Store.Locate(ctx, good); !found.At.After(limit) {
			return good, found.At, err
		}
	}
	return 0, at, err
}

// retimer edits facts that were just read from the store.
type retimer struct {
	correction
	// stamps are the times of the changes that are too late, in Unix milliseconds, and first is the earliest.
	stamps map[int64]bool
	first  time.Time
	// floor is the time of the change before them.
	floor   time.Time
	changed bool
}

func (r *retimer) set(field *time.Time, to time.Time) {
	r.changed, *field = r.changed || !field.Equal(to), to
}

// retime reports whether it changed the fact.
func (r *retimer) retime(fact graph.Fact) bool {
	r.changed = false
	if grant, ok := fact.(*graph.Grant); ok {
		for i, item := range grant.Items {
			// Incapacity stands in for some hours from when it was witnessed.
			if item.WitnessedUntil.After(r.first) && item.WitnessedUntil.Before(grant.Until) {
				r.set(&grant.Items[i].WitnessedUntil, r.back(item.WitnessedUntil))
			}
		}
	}
	r.walk(reflect.ValueOf(fact))
	switch f := fact.(type) {
	case *graph.Link:
		if f.EndedBy != nil {
			r.set(&f.Until, f.EndedAt(r.To).Until)
		}
	case *graph.Block: // No block starts or ends later than it was written.
		for _, field := range []*time.Time{&f.From, &f.Until} {
			if field.After(r.To) {
				r.set(field, r.To)
			}
		}
	}
	return r.changed
}

// walk finds every time in a fact, so that none is missed when a fact gains a field.
func (r *retimer) walk(v reflect.Value) {
	switch v.Kind() {
	case reflect.Pointer:
		r.walk(v.Elem())
	case reflect.Slice:
		for i := range v.Len() {
			r.walk(v.Index(i))
		}
	case reflect.Struct:
		if !v.CanSet() {
			return
		}
		switch field := v.Addr().Interface().(type) {
		case *time.Time:
			r.stamp(field)
		case *graph.Period:
			r.period(field)
		default:
			for i := range v.NumField() {
				r.walk(v.Field(i))
			}
		}
	default:
	}
}

// stamp moves a time back if it is that of a change, and reports whether it was. A date that someone gave stays.
func (r *retimer) stamp(field *time.Time) bool {
	wrong := r.stamps[field.UnixMilli()]
	if wrong {
		r.set(field, later(r.back(*field), r.floor))
	}
	return wrong
}

// period keeps the length of what began by the wrong clock, so that an emergency does not last for years.
func (r *retimer) period(p *graph.Period) {
	began, ended := r.stamp(&p.From), r.stamp(&p.Until)
	if p.Until.IsZero() {
		return
	}
	if began && !ended {
		r.set(&p.Until, r.back(p.Until))
	}
	r.set(&p.Until, later(p.Until, p.From))
}
