package demo

import (
	"context"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/workload"
	"github.com/wardmesh/wardmesh/ontology"
)

const regionAdmin, regionOfficer = "region-admin", "region-officer"

// regionCast are the personas that the large demo adds.
var regionCast = cast("", []part{
	{"staff-1", "Dr. " + nameOf("staff-1"), "Physician, Regional Example Hospital 1", "STAFF", "Works in a ward of some 500 patients, in a region of 100,000."},
	{"inpatient-1", nameOf("inpatient-1"), "Patient at Regional Example Hospital 1", "PATIENT", "See who, of 10,000 staff, can read your records."},
	{regionAdmin, "Ari Ledger", "Access administrator, Regional Example Hospital 1", "STAFF", "Looks after 20 wards, 1,000 staff and 10,000 patients."},
	{regionOfficer, "Oona Chapter", "Privacy officer, Regional Example Hospital 1", "STAFF", "Asks who could read a record yesterday."},
})

func seedRegion(ctx context.Context, service *sharing.Service, region *workload.Region) error {
	if err := Fill(ctx, service, region); err != nil {
		return err
	}
	var edit sharing.GraphEdit
	for _, persona := range regionCast {
		if role := map[string]string{regionAdmin: access.AccessAdmin, regionOfficer: access.PrivacyOfficer}[persona.ID]; role != "" {
			edit.Nodes = append(edit.Nodes, sharing.NodeEdit{ID: persona.ID, Kind: ontology.Staff, Name: persona.Name})
			edit.Links = append(edit.Links, sharing.LinkEdit{Source: persona.ID, Relation: ontology.MemberOf, Target: region.Institutions[0], Role: role})
		}
	}
	return errorOf(service.ChangeGraph(ctx, graph.Actor{Operator: true}, edit))
}
