package fhirgraph

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/ingest/fhir"
	"github.com/wardmesh/wardmesh/ontology"
)

const (
	inProgress = "in-progress"
	onLeave    = "onleave"
	finished   = "finished"

	day = 24 * time.Hour
	// staleAfter is the age from which an encounter that is still open is listed in the report.
	staleAfter = 90 * day
)

// never is the end of an encounter that gives no care at any time.
var never = time.Date(1, time.January, 2, 0, 0, 0, 0, time.UTC)

// begun has the statuses of an encounter that has taken place, or is taking place.
var begun = []string{"arrived", "triaged", inProgress, onLeave, finished, "unknown"}

// visitClasses are the classes of an encounter that is over the same day: outpatient, emergency,
// virtual, at home, in the field and before an admission. They are in HL7's codes, those of version 2 and plain words.
var visitClasses = strings.Fields("AMB EMER VR HH FLD PRENC O E OUTPATIENT AMBULATORY EMERGENCY VIRTUAL HOME FIELD")

func isVisit(r *fhir.Resource) bool {
	return slices.ContainsFunc(r.Class, func(class fhir.Coding) bool { return slices.Contains(visitClasses, strings.ToUpper(class.Code)) })
}

// endOf returns when an encounter is over by its own account, or zero if it goes on.
func (p *planner) endOf(r *fhir.Resource, patient string) time.Time {
	goesOn := r.Status == inProgress || r.Status == onLeave
	switch {
	case r.InError || r.Status == "cancelled":
		return never
	case !r.Period.Until.IsZero() || !slices.Contains(begun, r.Status):
		return r.Period.Until
	case goesOn && !isVisit(r):
		return time.Time{}
	case r.Status == finished:
		return p.endOfFinished(r, patient)
	case r.Period.From.IsZero():
		p.warn(undated, r, nil)
		return never
	case r.Status == "unknown":
		p.warn(unended, r, nil)
		return r.Period.From
	}
	p.warn(countedAsADay, r, nil)
	return r.Period.From.Add(day)
}

// endOfFinished finds the end of an encounter that is finished and states none. One that was open at
// the last import has only just ended, so its follow-up starts now.
func (p *planner) endOfFinished(r *fhir.Resource, patient string) time.Time {
	if !r.Finished.IsZero() {
		return r.Finished
	}
	p.warn(finishedUnended, r, nil)
	end := r.Period.From
	for _, part := range slices.Concat(r.Locations, r.Participants) {
		end = latest(end, part.Period.From, part.Period.Until)
	}
	if slices.ContainsFunc(p.careFrom(p.recordID(r), patient), func(link *graph.Link) bool { return link.Until.IsZero() }) {
		return latest(end, access.Earliest(r.Updated, p.Now))
	}
	if stored := p.Graph.Record(p.recordID(r)); stored != nil && stored.Source != nil {
		end = latest(end, stored.Source.Ends)
	}
	return cmp.Or(end, never)
}

func latest(instants ...time.Time) time.Time { return slices.MaxFunc(instants, time.Time.Compare) }

// span returns the time that a part of an encounter took.
func (v *visit) span(part graph.Period) (period graph.Period, held bool) {
	period = graph.Period{From: v.start, Until: v.ends}.Intersect(part)
	return period, !isReversed(period) && !v.ends.Equal(never)
}

// staySpan ends the time in a bed that has been left, at the latest when the next one was taken.
func (v *visit) staySpan(r *fhir.Resource, s stay) (period graph.Period, held bool) {
	own := s.Period
	if s.Status == "completed" && own.Until.IsZero() {
		for _, next := range v.stays {
			// Without a start of its own, only the first bed is known to have come before the others.
			if (!own.From.IsZero() || s == v.stays[0]) && next.Period.From.After(latest(own.From, v.start)) {
				own.Until = access.Earliest(own.Until, next.Period.From)
			}
		}
		if own.Until.IsZero() && r.Status != finished {
			return own, false
		}
	}
	return v.span(own)
}

// withFollowUp returns when care ends that is tied to an encounter with that end.
func (p *planner) withFollowUp(end time.Time) time.Time {
	if end.IsZero() || end.Equal(never) {
		return end
	}
	return end.Add(p.options.FollowUp).Truncate(time.Millisecond)
}

// noteIfStale lists an encounter that is still open after a long time, and so still gives access.
func (p *planner) noteIfStale(r *fhir.Resource, v *visit) {
	if !v.ends.IsZero() || v.start.After(p.Now.Add(-staleAfter)) || p.nodeOf(v.patient).Death != nil {
		return
	}
	since := "no start"
	if !v.start.IsZero() {
		since = "since " + v.start.Format(time.DateOnly)
	}
	p.report.Stale = append(p.report.Stale, fmt.Sprintf("%s (%s)", r.Key(), since))
}

// careFrom returns the stored links that the resource of an encounter's or a care team's record has drawn.
func (p *planner) careFrom(record, patient string) (links []*graph.Link) {
	origin := strings.TrimSuffix(record, "/record")
	for _, v := range []*graph.Vertex{p.Graph.Vertex(p.chartOf(patient)), p.Graph.Vertex(origin)} {
		if v == nil {
			continue
		}
		for edge := range v.AllEdges() {
			if edge.Origin == origin && edge.Relation != ontology.PartOf && !slices.Contains(links, edge.Link) {
				links = append(links, edge.Link)
			}
		}
	}
	return links
}

// endStoredParts cuts short the care from stored encounters and care teams that belong to an
// encounter of this input, which is over.
func (p *planner) endStoredParts() {
	charts := map[string]bool{}
	for _, v := range p.visits {
		charts[p.chartOf(v.patient)] = true
	}
	for _, r := range p.resources {
		if stored := p.Graph.Record(p.recordID(r)); stored != nil && r.Type == fhir.Encounter {
			charts[stored.Patient] = true
		}
	}
	for _, id := range slices.Sorted(maps.Keys(charts)) {
		if patient := p.Graph.Vertex(id); patient != nil {
			for _, record := range patient.Records {
				p.endWithWhole(record)
			}
		}
	}
}

func (p *planner) endWithWhole(record *graph.Record) {
	origin := strings.TrimSuffix(record.ID, "/record")
	if kind := p.typeOf(origin); record.Source == nil || p.restated[origin] || kind != fhir.Encounter && kind != fhir.CareTeam {
		return
	}
	for _, handle := range record.Source.Within {
		v, whole := p.visits[handle], p.Graph.Record(handle)
		if v != nil && whole != nil && whole.Source != nil && !whole.Source.Ends.IsZero() && (v.ends.IsZero() || v.ends.After(whole.Source.Ends)) {
			p.warn(partsStayEnded, v.resource, nil)
		}
	}
	ends := p.endOfWhole(record, 0)
	if ends.IsZero() {
		return
	}
	for _, stored := range p.careFrom(record.ID, record.Patient) {
		link, until := *stored, p.withFollowUp(ends)
		if link.Relation == ontology.AdmittedTo {
			until = ends
		}
		if link.Period = link.EndedAt(until); !link.Until.Equal(stored.Until) {
			p.batch.Links = append(p.batch.Links, link)
		}
	}
}

// endOfWhole returns the earliest end among the encounters that a stored record belongs to, or zero.
func (p *planner) endOfWhole(record *graph.Record, depth int) (ends time.Time) {
	const deepest = 8
	if record.Source == nil || depth > deepest {
		return ends
	}
	for _, handle := range record.Source.Within {
		whole := p.storedEncounter(record.Patient, handle)
		if whole != nil {
			handle = whole.ID
		}
		switch {
		case p.visits[handle] != nil:
			ends = access.Earliest(ends, p.visits[handle].ends)
		case whole == nil:
		case whole.Retracted || p.restated[whole.ID]: // It is deleted, or no longer this patient's.
			return never
		case whole.Source != nil:
			ends = access.Earliest(ends, access.Earliest(whole.Source.Ends, p.endOfWhole(whole, depth+1)))
		}
	}
	return ends
}
