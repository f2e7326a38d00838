package fhir

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/internal/ingest"
)

// Each Bundle around a resource reads all of it again.
const maxBundles = 16

// readResource keeps a resource, or those in a Bundle. It returns nil unless it kept exactly this
// one. The address is what a Bundle calls it, and conditional says that a search names it too.
func (r *reader) readResource(v value, fields map[string]value, address Reference, conditional bool) *Resource {
	p := parser{fields: fields}
	resource := &Resource{Type: strings.TrimSpace(loosely[string](fields["resourceType"])), Server: address.Server, Place: r.at(v.line)}
	switch {
	case !isType(resource.Type):
		r.problems.Add(resource.Place, "the resourceType is missing or is not the name of a type, such as \"Patient\"")
		return nil
	case isMiscased(resource.Type):
		r.problems.Add(resource.Place, "the resourceType %q is in the wrong letter case, and would not be recognised", resource.Type)
		return nil
	case resource.Type == "Bundle" && r.bundles == maxBundles:
		r.problems.Add(resource.Place, "Bundles are nested more than %d deep", maxBundles)
		return nil
	case resource.Type == "Bundle":
		r.bundles++
		r.readBundle(&p)
		r.bundles--
		return nil
	}
	resource.ID = cmp.Or(strings.TrimSpace(strictly[string](&p, "id", fields["id"])), address.ID, IDOfURN(address.URN))
	if resource.ID != "" && !isID(resource.ID) {
		p.fail("id", fields["id"], errors.New("it may hold only letters, digits, '-', '.' and '_', and at most 255 of them"))
	}
	if p.parse(resource); p.flaw != nil {
		r.problems.Add(r.at(p.flawLine), "%s: %v", strings.TrimSuffix(ingest.Tidy(resource.Key()), "/"), p.flaw)
		return nil
	}
	p.parseBody(resource, v)
	if p.unreadDate != nil {
		r.warnings.Add("Left out a record's date that is not a FHIR date", resource.Place, resource.Key())
	}
	if resource.ID == "" {
		resource.ID = digest(loosely[any](v))
		if !conditional {
			r.warnings.Add("A resource has no id, so a changed copy of it will count as a new one", resource.Place, resource.Type)
		}
	}
	if address.URN != "" {
		resource.URNs = []string{address.URN}
	}
	return r.keep(resource)
}

// isMiscased holds for a type in capitals, and for one that only looks like a type that access depends on.
func isMiscased(resourceType string) bool {
	return resourceType == strings.ToUpper(resourceType) || slices.ContainsFunc([]string{CareTeam, PractitionerRole, RelatedPerson}, func(known string) bool {
		return resourceType != known && strings.EqualFold(resourceType, known)
	})
}

func (r *reader) keep(resource *Resource) *Resource {
	r.copies[resource.Key()] = append(r.copies[resource.Key()], resource)
	r.kept = append(r.kept, resource)
	return resource
}

// digest does not depend on the layout of the JSON or the order of its members.
func digest(content any) string {
	canonical, _ := json.Marshal(content) // It came from JSON.
	sum := sha256.Sum256(canonical)
	return hex.EncodeToString(sum[:16])
}

// entry is a resource of a Bundle, with the fullUrl that the others know it by.
type entry struct {
	*Resource
	fullURL Reference
}

func (r *reader) readBundle(bundle *parser) {
	var envelope Resource
	bundle.parseMeta(&envelope)
	if rules := loosely[string](bundle.fields["implicitRules"]); rules != "" {
		envelope.Modifiers = []Coding{{implicitRules, rules}}
	}
	first := len(r.kept)
	var entries []entry
	for _, item := range bundle.fields["entry"].items() {
		if e := r.readEntry(item); e.Resource != nil {
			entries = append(entries, e)
		}
	}
	if bundle.flaw != nil {
		r.problems.Add(r.at(bundle.flawLine), "Bundle: %v", bundle.flaw)
	}
	for _, link := range bundle.fields["link"].items() {
		if loosely[struct{ Relation string }](link).Relation == "next" {
			r.nextPages = append(r.nextPages, page{loosely[struct{ URL string }](link).URL, r.at(link.line)})
		} else if self := loosely[struct{ Relation, URL string }](link); self.Relation == "self" {
			r.pages = append(r.pages, self.URL)
		}
	}
	cover(r.kept[first:], &envelope, loosely[string](bundle.fields["type"]) == "document")
	bindReferences(entries)
}

// page is the address of a further page of a search, and where it was named.
type page struct {
	url string
	at  ingest.Place
}

// reportMissingPages warns of each next page that no Bundle of the input says it is.
func (r *reader) reportMissingPages() {
	for _, next := range r.nextPages {
		if next.url == "" || !slices.Contains(r.pages, next.url) {
			r.warnings.Add("A Bundle has a next page that was not found among the files, so the export may be incomplete", next.at, "")
		}
	}
}

func (r *reader) readEntry(item value) (e entry) {
	p := parser{fields: item.members()}
	strictly[struct{}](&p, "entry", item)
	e.fullURL = parseAddress(strictly[string](&p, "entry.fullUrl", p.fields["fullUrl"]))
	request := strictly[requestJSON](&p, "entry.request", p.fields["request"])
	address := e.fullURL
	if requested := parseAddress(request.URL); address.ID == "" {
		address.Type, address.ID = requested.Type, requested.ID
	}
	body, query := p.fields["resource"], request.search()
	if id := searchedToken(query, "_id"); isID(id) && !request.is("POST") {
		address.ID, query = id, ""
	}
	switch {
	case p.flaw != nil:
		r.problems.Add(r.at(p.flawLine), "Bundle: %v", p.flaw)
	case request.is("PATCH"):
		r.warnings.Add("Skipped a PATCH entry, so its change is not applied; export the whole resource", r.at(item.line), request.URL)
	case request.is("DELETE"):
		e.Resource = r.readDeletion(item, address, query)
	case !body.isAbsent():
		first := len(r.kept)
		e.Resource = r.readResource(body, body.members(), address, query != "")
		around := Resource{Modifiers: slices.Concat(modifiersOf(loosely[any](p.fields[modifierExtension])), modifiersIn(loosely[any](p.fields["request"])))}
		cover(r.kept[first:], &around, false)
	default:
		r.warnings.Add("Skipped a Bundle entry that holds no resource", r.at(item.line), "")
	}
	if e.Resource != nil && query != "" {
		r.noteCondition(e.Resource, query, request.is("POST"))
	}
	return e
}

func (r *reader) readDeletion(item value, address Reference, query string) *Resource {
	if address.ID == "" && searchedIdentifier(query) != "" {
		address.ID = digest(query)
	}
	if address.ID == "" || address.Type == "" {
		r.warnings.Add("Skipped a DELETE entry that names its resource by neither an id nor an identifier", r.at(item.line), "")
		return nil
	}
	response := loosely[struct{ ETag, LastModified string }](item.members()["response"])
	modified, _ := parseDate(response.LastModified) // A deletion of unknown date counts as the newest.
	return r.keep(&Resource{
		Type: address.Type, ID: address.ID, Server: address.Server, Place: r.at(item.line),
		Deleted: true, Updated: modified.From, version: versionNumber(response.ETag),
	})
}

// bindReferences settles the references within a Bundle. They follow an entry's fullUrl, which need
// not end in its id, and which another Bundle may use for something else.
func bindReferences(entries []entry) {
	type url struct{ urn, server, resourceType, id string }
	named, renamed := map[url][]*Resource{}, map[url]bool{}
	for _, e := range entries {
		at := url{e.fullURL.URN, e.fullURL.Server, e.fullURL.Type, e.fullURL.ID}
		if at.urn != "" {
			at = url{urn: at.urn}
		} else if at.id == "" {
			continue
		}
		if !slices.ContainsFunc(named[at], func(other *Resource) bool { return other.Key() == e.Key() }) {
			named[at] = append(named[at], e.Resource)
		}
		if at.urn == "" && at.id != e.ID {
			renamed[url{"", at.server, e.Type, e.ID}] = true
		}
	}
	for _, e := range entries {
		for ref := range e.everyReference() {
			at := url{urn: ref.URN}
			if at.urn == "" {
				at = url{"", cmp.Or(ref.Server, e.Server), ref.Type, ref.ID}
			}
			switch targets := named[at]; {
			case len(targets) == 1:
				ref.Type, ref.ID, ref.URN = targets[0].Type, targets[0].ID, ""
			case at.urn == "" && (len(targets) > 1 || renamed[at]):
				ref.Astray = true
			}
		}
	}
}
