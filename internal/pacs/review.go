package pacs

import (
	"context"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/ontology"
)

// Held is a study that waits for a privacy officer to say whose it is.
type Held struct {
	ID      string `json:"id"`
	Archive string `json:"archive"`
	Study
	Doubt Doubt `json:"doubt"`
	// Dismissed leaves it out for as long as the archive says the same about it.
	Dismissed bool `json:"dismissed,omitempty"`
}

// heldStudies are owned by their archive.
const heldStudies site.Collection[Held] = "heldStudies"

func (h Held) document() graph.Document { return heldStudies.Put(h.ID, h.Archive, h) }

func reviews(v *view.Viewer, archive *Archive) bool {
	return v.Actor.Operator || v.ActsAs(access.PrivacyOfficer, archive.Institution)
}

// Doubtful is a held study with the patients it could be of, as far as the viewer knows them.
type Doubtful struct {
	Held
	Connection Connection
	Candidates []*view.Node
}

// HeldStudies returns, in no order, those that a viewer can review.
func (s *Service) HeldStudies(ctx context.Context, v *view.Viewer, dismissed bool) (found []Doubtful, err error) {
	connections, err := s.Archives(ctx, v)
	for _, connection := range connections {
		if !reviews(v, &connection.Archive) {
			continue
		}
		held, err := heldStudies.Owned(ctx, s.site.Store, connection.ID)
		if err != nil {
			return nil, err
		}
		m := matcher{Viewer: v, archive: &connection.Archive}
		for _, h := range held {
			if h.Dismissed == dismissed {
				h.Description = "" // It is a record's title, which a privacy officer does not get.
				found = append(found, Doubtful{*h, connection, m.candidates(h.Study)})
			}
		}
	}
	return found, err
}

func (m *matcher) candidates(study Study) (nodes []*view.Node) {
	patients := slices.Clone(m.withIdentifier(study.identifier(m.archive)))
	if own, _ := m.recordOf(study.UID); own != nil && !slices.Contains(patients, m.survivor(own.Patient)) {
		patients = append(patients, m.survivor(own.Patient))
	}
	for _, patient := range patients {
		if n := m.Node(patient.ID); n != nil {
			nodes = append(nodes, n)
		}
	}
	return nodes
}

// Attach files a held study under a patient or, with "", under a new one named as in the study.
func (s *Service) Attach(ctx context.Context, actor graph.Actor, id, patient string) error {
	return s.review(ctx, actor, id, func(m *matcher, held *Held) error {
		if held.Doubt == SharedUID {
			return fault.New(fault.Conflict, "The archive has this study under two patients. Correct it there first.")
		}
		chosen := m.Vertex(patient)
		switch {
		case patient == "":
			m.file(held.Study, m.register(held.Study).ID)
		case chosen == nil || chosen.Kind != ontology.Patient || chosen.MergedInto != "":
			return fault.Missing("patient")
		// Holding a record gives an institution a say over the patient, which it must not take for itself.
		case !actor.Operator && !view.Keeps(chosen, m.archive.Institution):
			return fault.New(fault.Forbidden, "Your institution keeps no chart of this patient. Ask the operator, or file the study under a new patient.")
		default:
			m.file(held.Study, chosen.ID)
		}
		m.filing.Documents = append(m.filing.Documents, heldStudies.Delete(id))
		return nil
	})
}

// Dismiss leaves a held study out of every chart, as one of a phantom should be.
func (s *Service) Dismiss(ctx context.Context, actor graph.Actor, id string) error {
	return s.review(ctx, actor, id, func(m *matcher, held *Held) error {
		held.Dismissed = true
		m.filing.Documents = append(m.filing.Documents, held.document())
		return nil
	})
}

func (s *Service) review(ctx context.Context, actor graph.Actor, id string, settle func(*matcher, *Held) error) error {
	_, err := sharing.New(s.site).FileStudies(ctx, actor, "reviewStudy", func(v *view.Viewer) (none sharing.Filing, err error) {
		held, err := heldStudies.Get(ctx, s.site.Store, id)
		if err != nil {
			return none, err
		}
		var archive *Archive
		if held != nil {
			archive, err = archives.Get(ctx, s.site.Store, held.Archive)
		}
		if err != nil {
			return none, err
		}
		if archive == nil || archive.Removed || !reviews(v, archive) {
			return none, fault.Missing("held study")
		}
		m, err := s.matcher(ctx, v, archive)
		if err == nil {
			m.filing.Reviewed = true
			err = settle(m, held)
		}
		return m.filing, err
	})
	return err
}
