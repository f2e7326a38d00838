package view

// OverseenRecords returns those of a patient's records that the viewer oversees, but for private notes.
// They include the ones that the patient cannot read, because they are withheld or closed or the patient has died.
func (v *Viewer) OverseenRecords(id string) (nodes []*Node) {
	patient := v.Vertex(id)
	if patient == nil {
		return nil
	}
	for _, chart := range v.chartsAsked(patient) {
		for _, record := range chart.Records {
			if record.Retracted || record.Private || !v.oversees(record) || !v.isOfChart(record, patient) {
				continue
			}
			if n := v.subjectMatter(record); n != nil {
				nodes = append(nodes, n)
			}
		}
	}
	return nodes
}
