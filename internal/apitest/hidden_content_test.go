package apitest

import (
	"net/url"
	"slices"
	"strings"
	"testing"
)

// The walk selects every field of a record, so it meets the content of those that are imported here.
func init() {
	hiddenParts = append(hiddenParts, hiddenPart{
		secret: func(s *server, secrets hiddenSecrets) {
			s.importContent("", `{"resourceType":"Patient","id":"zelda","name":[{"text":"Zelda Imported"}]}`,
				documentOf("zelda", "zeldas", attached("Zelda's letter", "application/pdf", smallPDF)))
			secrets.byVariable["record"] = append(secrets.byVariable["record"], "DocumentReference/zeldas")
		},
	})
}

func TestAHiddenFileAnswersLikeAnUnknownOne(t *testing.T) {
	s := hospitals(t)
	strangers, public := hiddenStrangers(s)
	secrets := hiddenAddSecrets(s, public)
	known, err := url.Parse(s.asImported("zelda").read("DocumentReference/zeldas").get(".content.attachments.url"))
	s.ok(err)
	s.asImported("zelda").download(known.String()).mentions(smallPDF)
	for _, stranger := range strangers {
		ask := func(record string) string {
			path := known.Path + "?" + url.Values{"record": {record}, "file": {known.Query().Get("file")}}.Encode()
			return s.call("GET", path, "", stranger.headers...).hasStatus(404).body
		}
		unknown := ask(hiddenUnknownID)
		for _, id := range slices.Concat(secrets.byVariable["record"], secrets.misfits) {
			if hidden := ask(id); hidden != unknown || strings.Contains(hidden, id) {
				t.Errorf("%s tells %q from an unknown id\n hidden: %s\nunknown: %s", stranger.name, id, hidden, unknown)
			}
		}
	}
}
