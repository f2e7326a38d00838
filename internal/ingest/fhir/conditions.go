package fhir

import (
	"slices"
	"strings"
)

// Condition is the search by which a Bundle's request names a resource: a conditional update,
// create or delete.
type Condition struct {
	// Search is an identifier as "system|value", or else "?" and the query as it was written.
	Search string
	// CreateOnly marks ifNoneExist, which leaves a match as it is.
	CreateOnly bool
}

type requestJSON struct{ Method, URL, IfNoneExist string }

func (q requestJSON) is(method string) bool {
	return strings.EqualFold(strings.TrimSpace(q.Method), method)
}

// search returns the query of a conditional request, or "".
func (q requestJSON) search() string {
	if q.is("POST") {
		return strings.TrimSpace(q.IfNoneExist[strings.Index(q.IfNoneExist, "?")+1:])
	}
	if _, query, _ := strings.Cut(q.URL, "?"); q.is("PUT") || q.is("DELETE") {
		return strings.TrimSpace(query)
	}
	return ""
}

func (r *reader) noteCondition(resource *Resource, query string, createOnly bool) {
	search := searchedIdentifier(query)
	if value := searchedToken(query, "identifier"); search == "" && value != "" {
		// A search without a system means the resource's own identifier with that value.
		if i := slices.IndexFunc(resource.Identifiers, func(own string) bool { return own == value || strings.HasSuffix(own, "|"+value) }); i >= 0 {
			search = resource.Identifiers[i]
		}
	}
	if search == "" {
		search = "?" + query
		r.warnings.Add("A conditional request does not search by one identifier, so it may miss what it means to update", resource.Place, resource.Type+search)
	}
	resource.Condition = &Condition{Search: search, CreateOnly: createOnly}
}

// Searches returns all by which a conditional request can find the resource.
func (r *Resource) Searches() []string {
	if r.Condition == nil || slices.Contains(r.Identifiers, r.Condition.Search) {
		return r.Identifiers
	}
	return append(slices.Clip(r.Identifiers), r.Condition.Search)
}

// joinConditional makes copies of one resource out of all in the input that a conditional request matches.
func (r *reader) joinConditional() {
	type search struct{ resourceType, text string }
	matches := map[search][]*Resource{}
	for _, resource := range r.kept {
		if resource.Condition != nil {
			matches[search{resource.Type, resource.Condition.Search}] = nil
		}
	}
	if len(matches) == 0 {
		return
	}
	for _, resource := range r.kept {
		for _, text := range resource.Searches() {
			if found, sought := matches[search{resource.Type, text}]; sought {
				matches[search{resource.Type, text}] = append(found, resource)
			}
		}
	}
	ids := map[string]string{}
	for _, resource := range r.kept {
		if resource.Condition == nil {
			continue
		}
		if match := soleMatch(matches[search{resource.Type, resource.Condition.Search}]); match != nil && match.ID != resource.ID &&
			(resource.Type != Patient || resource.Deleted || resource.Person().MayBe(match.Person())) {
			ids[resource.Key()] = match.ID
		}
	}
	r.rename(ids)
}

// soleMatch returns the one whose id stands for all the matches of a search. It returns nil if
// several have ids of their own, since no server would choose between those either.
func soleMatch(matches []*Resource) (match *Resource) {
	for _, other := range matches {
		switch {
		case other.Condition == nil && match != nil && match.Condition == nil && match.ID != other.ID:
			return nil
		case match == nil || match.Condition != nil && (other.Condition == nil || other.ID < match.ID):
			match = other
		}
	}
	return match
}

// rename gives the resources with those keys other ids, in references too.
func (r *reader) rename(ids map[string]string) {
	if len(ids) == 0 {
		return
	}
	clear(r.copies)
	for _, resource := range r.kept {
		for ref := range resource.everyReference() {
			if id, renamed := ids[ref.Type+"/"+ref.ID]; renamed {
				ref.ID = id
			}
		}
		if id, renamed := ids[resource.Key()]; renamed {
			resource.ID = id
		}
		r.copies[resource.Key()] = append(r.copies[resource.Key()], resource)
	}
}
