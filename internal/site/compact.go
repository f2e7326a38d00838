package site

import "github.com/wardmesh/wardmesh/graph"

// compact makes facts share their repeated strings, with each other and with a graph's nodes.
// That saves memory, and lets a comparison end at the address. It writes to the facts, so it is for
// those that were just read from a store and that nothing else holds yet.
func compact(g *graph.Graph, facts []graph.Fact) {
	known := map[string]string{}
	share := func(texts ...*string) {
		for _, text := range texts {
			if *text == "" {
				continue
			}
			shared, found := known[*text]
			if !found {
				shared = *text
				if v := g.Vertex(shared); v != nil {
					shared = v.ID
				}
				known[shared] = shared
			}
			*text = shared
		}
	}
	for _, fact := range facts {
		switch f := fact.(type) {
		case *graph.Node:
			share(&f.ID, (*string)(&f.Kind), &f.Registrar, (*string)(&f.DefaultMode))
		case *graph.Record:
			share(&f.Name, &f.Patient, &f.Holder, &f.Segment, (*string)(&f.Mode), &f.Author, &f.ProducedIn)
		case *graph.Link:
			share(&f.Source, &f.Relation, &f.Target, &f.Role, &f.Institution)
		case *graph.Grant:
			share(&f.Patient, &f.Grantor.Person, &f.Grantor.Role, &f.Grantor.Institution, &f.Grantee, &f.Role, &f.Institution, &f.Purpose)
			for i := range f.Actions {
				share(&f.Actions[i])
			}
			for i := range f.Items {
				share((*string)(&f.Items[i].Consent))
			}
		}
	}
}
