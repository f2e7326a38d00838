package demo

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/workload"
	"github.com/wardmesh/wardmesh/ontology"
)

// RegionAge is how far behind a site's clock must be for Fill, since no grant can be made expired.
const RegionAge = 4 * day

// Fill puts a region into a site the ways that real data comes: an import for each institution, and
// then each physician's grant, each patient's approval and each block as that person's own act.
func Fill(ctx context.Context, service *sharing.Service, region *workload.Region) error {
	for i := range region.Institutions {
		batch := importOf(region, i)
		if _, err := service.Import(ctx, false, func(access.World) (sharing.Batch, error) { return batch, nil }); err != nil {
			return err
		}
	}
	if err := eachTogether(ctx, service, region.Grants, func(service *sharing.Service, grant workload.Grant) error {
		patient := region.PatientOf(workload.Index(grant.Record))
		made, err := service.CreateGrant(ctx, graph.Actor{Person: patient.Physician}, sharing.Proposal{
			Grantee: grant.Staff, Records: []string{grant.Record}, Actions: []string{access.Read}, Purpose: "TREAT", Period: graph.Period{Until: grant.Until},
		})
		if err != nil {
			return err
		}
		return errorOf(service.AnswerConsentRequest(ctx, graph.Actor{Person: patient.ID}, made.ID, true, nil))
	}); err != nil {
		return err
	}
	return eachTogether(ctx, service, region.Blocks, func(service *sharing.Service, block workload.Block) error {
		return errorOf(service.CreateBlock(ctx, graph.Actor{Person: block.Patient}, sharing.BlockEdit{Patient: block.Patient, Blocked: block.Staff}))
	})
}

func eachTogether[T any](ctx context.Context, service *sharing.Service, all []T, act func(*sharing.Service, T) error) error {
	const atOnce = 25_000
	for part := range slices.Chunk(all, atOnce) {
		if err := service.Together(ctx, func(service *sharing.Service) error {
			for _, one := range part {
				if err := act(service, one); err != nil {
					return err
				}
			}
			return nil
		}); err != nil {
			return err
		}
	}
	return nil
}

var (
	givenNames = strings.Fields(`Abel Aiko Anouk Bea Bilal Cem Chidi Dora Eli Esra Fay Femi Gil Greta Hana Hugo Inès Ivo Jo Juno Kai
		Kira Lars Lou Mara Max Nia Nils Omar Orla Pia Quinn Ravi Rosa Sana Søren Tam Uma Vera Wen Yara Zoë Zuri`)
	familyNames = strings.Fields(`Anecdote Blueprint Cameo Chronicle Daydream Draft Dummy Epic Facsimile Fancy Figment Hearsay
		Invention Likeness Mirage Mockup Myth Narrative Notion Outline Phantom Placeholder Pretend Prototype Replica Riddle Rumour
		Sketch Sonnet Storybook Talltale Understudy Verse Whimsy Yarn Makebelieve Folklore`)
	specialties = strings.Fields(`Cardiac Cancer Children’s Dermatology Eye Gastric Geriatric Haematology Infection Intensive
		Kidney Liver Maternity Neurology Orthopaedic Palliative Respiratory Stroke Surgical Urology`)
	regionRecords = []struct{ segment, name string }{
		{access.Demographics, "Personal details"}, {"diagnoses", "Admission diagnosis"}, {"labs", "Blood count"},
		{"medications", "Medication plan"}, {"imaging", "Chest X-ray"},
	}
)

func nameOf(id string) string {
	n := workload.Index(id) + len(id)
	return givenNames[n%len(givenNames)] + " " + familyNames[n%len(familyNames)]
}

// shareOf returns an institution's part of a list, in which all have as many.
func shareOf[T any](region *workload.Region, institution int, all []T) []T {
	each := len(all) / len(region.Institutions)
	return all[institution*each:][:each]
}

func importOf(region *workload.Region, index int) (batch sharing.Batch) {
	institution, since := region.Institutions[index], region.Now.Add(-14*day)
	node := func(id string, kind ontology.Kind, name string) *graph.Node {
		batch.Nodes = append(batch.Nodes, graph.Node{ID: id, Kind: kind, Name: name})
		return &batch.Nodes[len(batch.Nodes)-1]
	}
	link := func(source, relation, target, role string) {
		batch.Links = append(batch.Links, graph.Link{
			ID: source + "/" + relation + "/" + target, Source: source, Relation: relation, Target: target, Role: role,
			Institution: institution, Origin: "demo", Period: graph.Period{From: since},
		})
	}
	node(institution, ontology.Institution, fmt.Sprintf("Regional Example Hospital %d", index+1))
	for i, ward := range shareOf(region, index, region.Wards) {
		node(ward.ID, ontology.Ward, specialties[i%len(specialties)]+" Ward")
		link(ward.ID, ontology.PartOf, institution, "")
	}
	for _, staff := range shareOf(region, index, region.Staff) {
		role, title := "Nurse", ""
		if staff.Physician {
			role, title = "Physician", "Dr. "
		}
		node(staff.ID, ontology.Staff, title+nameOf(staff.ID))
		link(staff.ID, ontology.MemberOf, staff.Ward, role)
	}
	for _, p := range shareOf(region, index, region.Patients) {
		patient, number := node(p.ID, ontology.Patient, nameOf(p.ID)), workload.Index(p.ID)
		patient.Registrar, patient.Identifiers = institution, []string{fmt.Sprintf("REGION-%07d", number+1)}
		patient.Born = time.Date(1935, time.January, 1+number*37%(70*365), 0, 0, 0, 0, time.UTC)
		link(p.ID, ontology.AdmittedTo, p.Ward, "")
		link(p.Physician, ontology.Treats, p.ID, "")
	}
	for i, record := range shareOf(region, index, region.Records) {
		kind := regionRecords[i%len(regionRecords)]
		batch.Records = append(batch.Records, graph.Record{ID: record.ID, Name: kind.name, Patient: record.Patient, Holder: institution, Segment: kind.segment, Date: since})
	}
	return batch
}
