package view

import "slices"

// askings word the acts that make a grant, for the records about which the patient was only asked.
// The pattern alone is for an entry with no other records, and besides follows the words for the others.
// The pattern either is for a reader who is shown no record, and so may not know which of the two it was.
var askings = map[string]struct{ alone, besides, either string }{
	"createGrant": {
		"asked to share {records}[ with {grantee}]", "asked to share {records}",
		"shared or asked to share records[ with {grantee}]",
	},
	"grantAccessRequest": {
		"answered a request, and asked to share {records}[ with {grantee}]", "asked to share {records}",
		"answered a request, and shared or asked to share records[ with {grantee}]",
	},
	"extendGrant": {
		"asked to extend a grant[ to {grantee}] on {records}[ until {until}]", "asked to extend it on {records}",
		"extended or asked to extend a grant[ to {grantee}][ until {until}]",
	},
}

// ofGrant words an act that only asked the patient, or that was only about an extension. It returns "" for any other.
func (e *AuditEntry) ofGrant() string {
	if _, makes := askings[e.Act]; makes {
		return e.ofNewGrant()
	}
	grant := e.grant()
	if grant == nil || grant.Extends == "" {
		return ""
	}
	const request = " a request to extend a grant[ to {grantee}] on {records}[ until {until}]"
	switch e.Act {
	case "approveGrant":
		return e.fill("approved" + request)
	case "declineGrant":
		return e.fill("declined" + request)
	case "revokeGrant":
		first := e.viewer.FirstOfShare(grant)
		wentOn := !first.Over(e.At) && (first.Revoked.IsZero() || first.Revoked.After(e.At))
		if wentOn && !slices.Contains(e.stored.Objects, first.ID) {
			return e.fill("revoked an extension of a grant[ to {grantee}] on {records}")
		}
	}
	return ""
}

// ofNewGrant tells the records that were given from those that the patient was asked about.
func (e *AuditEntry) ofNewGrant() string {
	asking := askings[e.Act]
	if len(e.Records)+e.departed == 0 && len(e.stored.Records) > 0 {
		return e.fill(asking.either)
	}
	given, asked := e.only(false), e.only(true)
	switch {
	case len(asked.Records)+asked.departed == 0:
		return ""
	case len(given.Records)+given.departed == 0:
		return asked.fill(asking.alone)
	}
	return given.fill(deeds[e.Act].done) + ", and " + asked.fill(asking.besides)
}

// only returns the entry with just the records that waited for the patient, or with just the others.
func (e *AuditEntry) only(awaited bool) *AuditEntry {
	waited := map[string]bool{}
	for _, id := range e.stored.Awaited {
		waited[id] = true
	}
	part := *e
	part.Records = slices.DeleteFunc(slices.Clone(e.Records), func(n *Node) bool { return waited[n.record.ID] != awaited })
	if part.departed = e.departedAwaited; !awaited {
		part.departed = e.departed - e.departedAwaited
	}
	return &part
}
