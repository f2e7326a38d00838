package apitest

import (
	"strconv"
	"strings"
	"testing"
)

func TestAFileIsServedByItsBytesAndNeverAsAPage(t *testing.T) {
	const (
		png      = "\x89PNG\r\n\x1a\n"
		page     = "<!doctype html><script>alert(1)</script>"
		drawing  = `<svg xmlns="http://www.w3.org/2000/svg"><script>alert(1)</script></svg>`
		anyBytes = "application/octet-stream"
	)
	s, pia := withPia(t)
	for i, file := range []struct{ title, stated, data, served, disposition string }{
		{"Discharge letter.pdf", "application/pdf", smallPDF, "application/pdf", "inline; filename=Discharge-letter.pdf"},
		{"Wound", "image/jpeg", png, "image/png", "inline; filename=Wound.png"},
		{"Røntgen", "application/pdf", smallPDF, "application/pdf", "inline; filename*=utf-8''R%C3%B8ntgen.pdf"},
		{"Fax", "image/tiff", "II*\x00", "image/tiff", "attachment; filename=Fax.tif"},
		{"Photo", "image/png", page, anyBytes, "attachment; filename=Photo.bin"},
		{"letter.html", "application/pdf", page, anyBytes, "attachment; filename=letter-html.bin"},
		{"Drawing", "image/svg+xml", drawing, anyBytes, "attachment; filename=Drawing.bin"},
		{`../"/`, "application/javascript", "alert(1)", anyBytes, "attachment; filename=attachment.bin"},
	} {
		s.importContent("", documentOf("pia", strconv.Itoa(i), attached(file.title, file.stated, file.data)))
		url := pia.read("DocumentReference/"+strconv.Itoa(i)).is(".content.attachments.mediaType", file.served).
			is(".content.attachments.viewable", strconv.FormatBool(strings.HasPrefix(file.disposition, "inline"))).get(".content.attachments.url")
		if got := pia.download(url).body; got != file.data {
			t.Errorf("%s is served as %q", file.title, got)
		}
		header := pia.headersOf(url)
		for name, want := range map[string]string{
			"Content-Type": file.served, "Content-Disposition": file.disposition, "X-Content-Type-Options": "nosniff", "Cache-Control": "no-store",
			"Content-Security-Policy": "sandbox; default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'",
		} {
			if got := header.Get(name); got != want {
				t.Errorf("%s has %s %q, want %q", file.title, name, got, want)
			}
		}
		if got := pia.headersOf(url + "&download=true").Get("Content-Disposition"); !strings.HasPrefix(got, "attachment;") {
			t.Errorf("the download of %s is %q", file.title, got)
		}
	}
}

func TestAFileOpensThroughAnAuditedRead(t *testing.T) {
	s, pia := withPia(t)
	s.importContent("", documentOf("pia", "d", attached("Letter", "application/pdf", smallPDF)))
	url, bruno := pia.read("DocumentReference/d").get(".content.attachments.url"), s.as("bruno")
	s.call("GET", url, "").hasStatus(401)
	bruno.download("/attachment").fails("INVALID", "record and file")
	bruno.download(url).fails("NOT_FOUND")

	grant := pia.shared("ACTIVE", "bruno", "DocumentReference/d", day)
	bruno.download(url).mentions(smallPDF)
	pia.change(`revokeGrant(id:%q){id}`, grant)
	bruno.download(url).fails("NOT_FOUND")
	s.logged("bruno", "read").is(".nodes.refused", "true false true").is(".nodes.records.id", strings.TrimSpace(strings.Repeat("DocumentReference/d ", 3)))
	for _, c := range []*client{s.op, s.as("officer")} {
		c.download(url).fails("NOT_FOUND")
	}

	pass := pia.change(issuePass, list("DocumentReference/d"), pia.authenticator()())
	cookie := s.redeem(pass.get(".code"), "Dr Abroad").cookie()
	s.call("GET", url, "", "Cookie", cookie).mentions(smallPDF)
	pia.do(`{auditTrail(first:1,filter:{acts:["read"]}){nodes{refused actor{name}}}}`).is(".nodes.actor.name", "Dr Abroad").is(".nodes.refused", "false")

	s.importContent("", documentOf("pia", "d", attached("Letter", "application/pdf", smallPDF+"\n")))
	pia.download(url).fails("NOT_FOUND", "amended")
}
