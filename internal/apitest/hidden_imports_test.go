package apitest

import (
	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/ontology"
)

func (s *server) importFacts(batch sharing.Batch) {
	s.Helper()
	_, err := sharing.New(s.site).Import(s.Context(), false, func(access.World) (sharing.Batch, error) { return batch, nil })
	s.ok(err)
}

// importLab has a source state a result that A holds, with or without a label that withholds it.
func (s *server) importLab(id, patient string, withholds bool) {
	s.Helper()
	s.importFacts(sharing.Batch{Records: []graph.Record{{
		ID: id, Name: "Title of " + id, Patient: patient, Holder: "A", Segment: "labs", Source: &graph.Source{Withholds: withholds},
	}}})
}

// The walk meets a withheld record and one that its source has moved, in the charts of Zelda and of
// Paula, for whom Rita acts. It also meets an alias of Zelda, and a merge that the data suggests.
func init() {
	hiddenParts = append(hiddenParts, hiddenPart{
		calls: `
			withheldRecords
			withheldRecords(patient:$patient)
			overseenRecords(patient:$patient)
			duplicatePatients
			importSettings
			cases(kinds:[MISFILED,MERGE])
			releaseRecords(records:[$withheld])`,
		public: func(s *server) hiddenIDs {
			s.add("rita relatedTo paula")
			s.as("paula").draw("rita actsFor paula")
			return nil
		},
		secret: func(s *server, secrets hiddenSecrets) {
			for _, patient := range []string{"paula", "zelda"} {
				s.importLab(patient+"sBiopsy", patient, true)
			}
			s.importLab("zeldasSwab", "zelda", false)
			s.importLab("zeldasSwab", "paula", false)
			s.importFacts(sharing.Batch{Nodes: []graph.Node{
				{ID: "zeldasAlias", Kind: ontology.Patient, Name: "Zelda Name", Registrar: "A", Identifiers: []string{"mrn|no-zelda"}},
			}})
			s.op.do(`{node(id:"zeldasAlias"){id}}`).is(".id", "zelda")
			s.importFacts(sharing.Batch{
				Nodes:      []graph.Node{{ID: "zeldasDouble", Kind: ontology.Patient, Name: "Zelda Double", Registrar: "A"}},
				SamePeople: []sharing.SamePerson{{Duplicate: "zeldasDouble", Into: "paula"}},
			})
			cases := s.as("officer").do(`{cases(kinds:[MISFILED,MERGE]){totalCount nodes{id}}}`).is(".totalCount", "2").all(".nodes.id")

			secrets.own["withheld"] = "zeldasBiopsy"
			secrets.byVariable["withheld"] = []string{"paulasBiopsy", "zeldasBiopsy", "zeldasLab"}
			secrets.byVariable["record"] = append(secrets.byVariable["record"], "paulasBiopsy", "zeldasSwab")
			secrets.byVariable["patient"] = append(secrets.byVariable["patient"], "zeldasAlias")
			secrets.byVariable["case"] = append(secrets.byVariable["case"], cases...)
		},
	})
}
