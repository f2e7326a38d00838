package fhirgraph

import (
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/internal/ingest/fhir"
)

// keyOf returns the digest under which an identifier or a search is stored with a record or a post.
func (x *index) keyOf(search string) string { return opaque(x.prefix, search)[:16] }

func (x *index) keysOf(r *fhir.Resource) (keys []string) {
	for _, search := range r.Searches() {
		keys = append(keys, x.keyOf(search))
	}
	return sortedSet(keys)
}

// storedByKey returns the ids of the stored resources of this source under each of their keys.
func (x *index) storedByKey() map[typedIdentifier][]string {
	ids := map[typedIdentifier][]string{}
	note := func(id string, keys ...string) {
		for _, key := range keys {
			if at := (typedIdentifier{x.typeOf(id), key}); at.resourceType != "" && !slices.Contains(ids[at], id) {
				ids[at] = append(ids[at], id)
			}
		}
	}
	for v := range x.stored.OwnVertices() {
		for _, identifier := range v.Identifiers {
			if !v.Placeholder {
				note(v.ID, x.keyOf(identifier))
			}
		}
	}
	for link := range x.stored.Links() {
		note(link.Origin, strings.Fields(link.OriginKeys)...)
	}
	for record := range x.stored.Records() {
		if record.Source != nil && !record.Retracted {
			note(strings.TrimSuffix(record.ID, "/record"), record.Source.Keys...)
		}
	}
	return ids
}

// followConditions lets each conditional request take the id of the one stored resource that it
// matches. It notes the matches of those that have several.
func (x *index) followConditions(resources []*fhir.Resource) {
	if !slices.ContainsFunc(resources, func(r *fhir.Resource) bool { return r.Condition != nil }) {
		return
	}
	stored, taken := x.storedByKey(), map[string]bool{}
	for _, r := range resources {
		taken[x.qualify(r.Key())] = true
	}
	for _, r := range resources {
		if r.Condition == nil {
			continue
		}
		matches := stored[typedIdentifier{r.Type, x.keyOf(r.Condition.Search)}]
		switch {
		case len(matches) == 0 || len(matches) == 1 && matches[0] == x.idOf(r):
		case len(matches) > 1 || taken[matches[0]] && !r.Condition.CreateOnly:
			x.severalMatches[r] = matches
		case r.Type != fhir.Patient || x.mayUpdatePatient(r, matches[0]):
			x.matched[r.Key()], taken[matches[0]] = matches[0], true
		}
	}
}

// mayUpdatePatient leaves someone with another name and another date of birth to a person's decision.
func (x *index) mayUpdatePatient(r *fhir.Resource, id string) bool {
	stated, stored := r.Person(), personOf(x.stored.Vertex(id).Node)
	if r.Condition.CreateOnly {
		return stated.MayBe(stored)
	}
	stated.Identifiers = nil
	return r.Deleted || !stated.IsNot(stored)
}

// overwritesNothing holds for a partial copy of something stored, and for a conditional create
// that has found its match. A partial post is never taken, since it may lack its end.
func (x *index) overwritesNothing(r *fhir.Resource) bool {
	if !r.Subsetted {
		return r.Condition != nil && r.Condition.CreateOnly && x.matched[r.Key()] != ""
	}
	v := x.stored.Vertex(x.idOf(r))
	return r.Type == fhir.PractitionerRole || v != nil && !v.Placeholder || x.stored.Record(x.recordID(r)) != nil
}
