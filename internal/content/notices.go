package content

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// maxNotices bounds the notices about extensions that we do not understand.
const maxNotices = 30

// stateNotices are by the code of a status, with the resource's type before it where the meaning depends on that.
var stateNotices = map[string]string{
	"amended":          "This record was amended after it was final.",
	"corrected":        "This record was corrected after it was final.",
	"appended":         "This record was amended by an addition after it was final.",
	"preliminary":      "This record is preliminary, and may still change.",
	"partial":          "This record is incomplete, and may still change.",
	"registered":       "No result is available yet.",
	"draft":            "This is a draft.",
	"cancelled":        "This was cancelled.",
	"revoked":          "This was revoked.",
	"stopped":          "This was stopped.",
	"on-hold":          "This is on hold.",
	"refuted":          "This was refuted: it has been ruled out.",
	"unconfirmed":      "This has not been confirmed.",
	"provisional":      "This is provisional, and has not been confirmed.",
	"differential":     "This is one of several possible diagnoses, and has not been confirmed.",
	"not-done":         "This was not done.",
	"not-taken":        "This medication was not taken.",
	"superseded":       "This document was superseded by a newer one.",
	"entered-in-error": "This record was entered in error. Do not rely on it.",

	"Immunization not-done":             "This vaccine was not given.",
	"MedicationAdministration not-done": "This medication was not given.",
}

func (s *sheet) note(notice string) {
	if !slices.Contains(s.Notices, notice) {
		s.Notices = append(s.Notices, notice)
	}
}

// noteState adds the notices about the record as a whole.
func (s source) noteState(resource object) {
	for _, key := range []string{"status", "docStatus", "verificationStatus", "lifecycleStatus"} {
		for _, code := range codes(resource[key]) {
			code = strings.ToLower(code)
			if notice := cmp.Or(stateNotices[str(resource["resourceType"])+" "+code], stateNotices[code]); notice != "" {
				s.note(notice)
			}
		}
	}
	if v := resource["doNotPerform"]; v == true || v == "true" {
		s.note("This is a request NOT to do or give what it names.")
	}
	if resource["isSubpotent"] == true {
		s.note("This dose was too weak to count in full.")
	}
	if !s.kept.Revised.IsZero() {
		s.note("The source has changed this record. This copy replaced an earlier one on " + s.kept.Revised.UTC().Format("2006-01-02 at 15:04 UTC."))
	}
	if s.kept.Partial {
		s.note("This is a partial copy: the source has left parts of it out.")
	}
}

// noteModifiers names whatever in a resource may change its meaning in a way that we do not know.
// It reports whether there is any such thing.
func (s *sheet) noteModifiers(resource object) (found bool) {
	walk("", resource, func(_ string, o object) bool {
		found = found || has(o, "implicitRules") || len(list(o["modifierExtension"])) > 0
		if has(o, "implicitRules") {
			s.note("Something here was written under special rules that Wardmesh does not understand. They may change its meaning.")
		}
		for _, item := range list(o["modifierExtension"]) {
			name := fmt.Sprintf("%.200s", str(asObject(item)["url"]))
			if len(s.Notices) >= maxNotices {
				s.note("There are further extensions that Wardmesh does not understand.")
				break
			}
			s.note("Something here has an extension that Wardmesh does not understand, and that may change its meaning: " + cmp.Or(name, "it has no name") + ".")
		}
		return true
	})
	return found
}
