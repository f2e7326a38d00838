package view

// MergedAway tells the account of a patient whose chart was merged into another why it shows no
// records, and what to do. It is "" for anyone else, and never names the other chart.
func (v *Viewer) MergedAway() string {
	if self := v.Graph.Vertex(v.Actor.Person); self == nil || self.MergedInto == "" {
		return ""
	}
	return "This account shows no records, because your chart was merged into a second chart that staff found to be yours too. " +
		"Nothing was deleted. Sign in with the account of that chart, or ask your hospital or practice for an invitation to it. " +
		"If you think that this is a mistake, tell their privacy officer."
}
