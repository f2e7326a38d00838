package fhirgraph

import (
	"cmp"
	"context"
	"encoding/json"
	"reflect"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/ingest/fhir"
	"github.com/wardmesh/wardmesh/internal/site"
)

// A Medication or a Binary is in no chart, and any number of records may show it. This file lets its
// name, labels and codes reach them, whichever import they come in.

// sharedResources holds what is remembered of each, under its id.
const sharedResources site.Collection[sharedResource] = "sharedResources"

// sharedResource has no file's content, which only the records that show it keep.
type sharedResource struct {
	Name   string          `json:"name,omitempty"`
	JSON   json.RawMessage `json:"json,omitempty"`
	Labels []fhir.Coding   `json:"labels,omitempty"`
	Codes  []fhir.Coding   `json:"codes,omitempty"`
}

func isShared(resourceType string) bool {
	return resourceType == fhir.Medication || resourceType == fhir.Binary
}

// recallShared brings back the shared resources that the input refers to and lacks, and notes those that it has.
func (p *planner) recallShared(ctx context.Context) error {
	for _, r := range p.resources {
		if isShared(r.Type) && !r.Deleted {
			if err := p.remember(ctx, r); err != nil {
				return err
			}
		}
		for _, mention := range r.Mentions {
			key := mention.Type + "/" + cmp.Or(mention.ID, fhir.IDOfURN(mention.URN))
			if _, asked := p.recalled[key]; asked || !isShared(mention.Type) || p.byKey[key] != nil {
				continue
			}
			stored, err := sharedResources.Get(ctx, p.options.Store, p.qualify(key))
			if p.recalled[key] = nil; err != nil {
				return err
			} else if stored != nil {
				p.recalled[key] = &fhir.Resource{Type: mention.Type, Name: stored.Name, Labels: stored.Labels, Body: fhir.Body{JSON: stored.JSON, Codes: stored.Codes}}
			}
		}
	}
	return nil
}

func (p *planner) remember(ctx context.Context, r *fhir.Resource) error {
	id := p.qualify(r.Key())
	stored, err := sharedResources.Get(ctx, p.options.Store, id)
	if err != nil {
		return err
	}
	known := cmp.Or(stored, &sharedResource{})
	next := *known
	for _, label := range r.Labels {
		if !slices.Contains(next.Labels, label) {
			next.Labels = append(slices.Clip(next.Labels), label)
		}
	}
	if r.Type == fhir.Medication && (stored == nil || !r.Subsetted) {
		next.Name, next.Codes, next.JSON = r.Name, r.Codes, nil
		if p.options.KeepContent {
			next.JSON = r.JSON
		}
	}
	withEarlierLabels := *r
	withEarlierLabels.Labels = next.Labels
	p.recalled[r.Key()] = &withEarlierLabels
	if !reflect.DeepEqual(&next, known) {
		p.batch.Settings = append(slices.Clip(p.batch.Settings), sharedResources.Put(id, "", next))
	}
	return nil
}

// sharedNamed returns the drug or file that a reference leads to, from this import or an earlier one, or nil.
func (p *planner) sharedNamed(from *fhir.Resource, ref *fhir.Reference) *fhir.Resource {
	t, result := p.find(from, ref, fhir.Medication, fhir.Binary)
	switch {
	case t.resource != nil:
		return p.recalled[t.resource.Key()]
	case result != missing || ref.Astray || p.isForeign(from, ref):
		return nil
	}
	return p.recalled[ref.Type+"/"+cmp.Or(ref.ID, fhir.IDOfURN(ref.URN))]
}

// includedIn returns, by the key of their mention, the drugs and files that a resource shows.
func (p *planner) includedIn(r *fhir.Resource) (included map[string]*fhir.Resource) {
	for i := range r.Mentions {
		if shared := p.sharedNamed(r, &r.Mentions[i].Reference); shared != nil && !p.isAnothersFile(r, shared) {
			if included == nil {
				included = map[string]*fhir.Resource{}
			}
			included[r.Mentions[i].Key] = shared
		}
	}
	return included
}

// isAnothersFile holds for a Binary whose security context is another patient, or a record of one.
func (p *planner) isAnothersFile(r, file *fhir.Resource) bool {
	for i := range file.Within {
		owner, _ := p.find(file, &file.Within[i], cmp.Or(file.Within[i].Type, fhir.Patient))
		if record := p.Graph.Record(p.handleOf(&file.Within[i])); owner.resourceType != fhir.Patient && owner.resource != nil {
			owner.id, _ = p.patientOf(owner.resource)
		} else if owner.resourceType != fhir.Patient && record != nil {
			owner.id = record.Patient
		}
		if patient, _ := p.patientOf(r); owner.id != "" && p.chartOf(owner.id) != p.chartOf(patient) {
			p.warn(fileOfOther, r, nil)
			return true
		}
	}
	return false
}

// coverStoredUsers restricts the stored records that show a drug or file which this input labels.
// Those that show a deleted file lose their content.
func (p *planner) coverStoredUsers() {
	changed := map[string]*fhir.Resource{}
	for _, r := range p.resources {
		if r.Type == fhir.Binary && r.Deleted || isShared(r.Type) && (len(r.Labels) > 0 || p.options.Sensitive != nil) {
			changed[p.qualify(r.Key())] = r
		}
	}
	if len(changed) == 0 {
		return
	}
	for stored := range p.Graph.Records() {
		if stored.Source == nil || p.recordSources[stored.ID] != nil {
			continue
		}
		user := &fhir.Resource{}
		for _, handle := range stored.Source.Within {
			if r := changed[handle]; r != nil {
				user.Type, user.ID, user.Place, user.Name = r.Type, r.ID, r.Place, stored.Name
				user.Labels, user.Codes, user.Deleted = append(user.Labels, r.Labels...), append(user.Codes, r.Codes...), user.Deleted || r.Deleted
			}
		}
		if user.Type == "" {
			continue
		}
		restriction := graph.Record{ID: stored.ID}
		p.restrict(user, &restriction)
		if p.batch.Restrictions = append(p.batch.Restrictions, restriction); user.Deleted {
			p.batch.Contents[stored.ID] = nil
		}
	}
}
