package view

// OverseenRecords returns those of a patient's records that the viewer oversees, but for private notes.
// They include the ones that the patient cannot read, because they are withheld or closed or the patient has died.
func (v *Viewer) OverseenRecords(patient string) (nodes []*Node) {
	if vertex := v.Vertex(patient); vertex != nil {
		for _, record := range vertex.Records {
			if !record.Retracted && !record.Private && v.oversees(record) {
				nodes = append(nodes, v.Identified(record))
			}
		}
	}
	return nodes
}
