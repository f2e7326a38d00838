package apitest

import (
	"context"
	"fmt"
	"io"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/dicom"
	"github.com/wardmesh/wardmesh/internal/ingest/fhirgraph"
	"github.com/wardmesh/wardmesh/internal/pacs"
	"github.com/wardmesh/wardmesh/internal/sharing"
)

// held asserts the doubt of each held study, and returns their ids by UID.
func (c *client) held(want string) map[string]string {
	c.Helper()
	a := c.do(`{heldStudies{nodes{id studyUid doubt}}}`)
	ids, got := map[string]string{}, []string{}
	for i, uid := range a.all(".nodes.studyUid") {
		ids[uid], got = a.all(".nodes.id")[i], append(got, uid+":"+a.all(".nodes.doubt")[i])
	}
	if slices.Sort(got); strings.Join(got, " ") != want {
		c.Fatalf("held are %q, want %q", got, want)
	}
	return ids
}

func (s *server) filedUnder(uid, want string) {
	s.Helper()
	if _, patient := s.filed(uid); patient != want {
		s.Errorf("%s is filed under %s, want %s", uid, patient, want)
	}
}

func TestStudiesAreNeverAttachedByGuess(t *testing.T) {
	s, archive := hospitals(t), newStandIn(t)
	s.op.change(`changeGraph(input:{nodes:[{id:"paula",kind:PATIENT,name:"Paula Müller-Name",born:"1970-01-02"},
		{id:"twin1",kind:PATIENT,name:"T",identifiers:["mrn|twice","ssn|1"]},{id:"twin2",kind:PATIENT,name:"T",identifiers:["mrn|twice","ssn|2"]}]}){nodes{id}}`)
	s.as("paula").change(`setDefaultMode(patient:"paula",mode:LOCAL){id}`)
	studies := `
		1.1 no-paula MULLER-NAME^PAULA^MARIA 19700102
		1.2 no-paula/mrn ^^^^ -
		1.3 no-paula/elsewhere Other^Olga 19800101
		1.4 no-paula Other^Olga 19800101
		1.5 no-paula Müller-Name^Paula 19700201
		1.6 no-paula Married^Paula 19700102
		1.7 - Name^Paula 19700102
		1.8 twice T -
		1.9 x Xavier -
		1.9 y Yvonne -
		2.1 c/a|b New^Nora -
		2.2 b|c/a New^Nora -
		2.3 c/a|b Else^Eve -
		2.x z Zed -`
	archive.has(studies)
	id := s.connect(archive.base, `issuer:"mrn"`)
	s.sync(id, "12 5 0 3 7")
	s.filedUnder("1.1", "paula")
	s.filedUnder("1.2", "paula")
	record, _ := s.filed("1.1")
	s.as("paula").do(`{node(id:%q){name ...on Record{mode segment date holder{id}}}}`, record).
		is(".name", "CT study").is(".mode", "LOCAL").is(".segment", "imaging").is(".holder.id", "A").is(".date", "2031-03-01T12:00:00Z")
	head, _ := s.site.Store.Head(t.Context())
	s.sync(id, "12 0 0 0 7")
	if again, _ := s.site.Store.Head(t.Context()); again != head {
		t.Error("reading the same studies again changed something")
	}

	officer := s.as("officer")
	held := officer.held("1.4:OTHER_PERSON 1.5:OTHER_PERSON 1.6:OTHER_PERSON 1.7:NO_PATIENT_ID 1.8:SEVERAL_PATIENTS 1.9:SHARED_UID 2.3:OTHER_PERSON")
	officer.do(`{heldStudies{nodes{patientName born candidates{id}}}}`).mentions(`{"patientName":"Paula Married","born":"1970-01-02","candidates":[{"id":"paula"}]}`).omits("twin1")
	for _, who := range []string{"admin", "officerB", "amara", "paula"} {
		s.as(who).held("")
		s.as(who).attempt(`attachStudy(id:%q,patient:"paula")`, held["1.7"]).refused("NOT_FOUND")
	}
	officer.attempt(`attachStudy(id:%q,patient:"quinn")`, held["1.7"]).refused("NOT_FOUND")
	officer.attempt(`attachStudy(id:%q,patient:"paula")`, held["1.9"]).refused("CONFLICT")
	officer.change(`a:attachStudy(id:%q,patient:"paula") b:attachStudy(id:%q,patient:"paula") c:attachStudy(id:%q) d:dismissStudy(id:%q)`, held["1.6"], held["1.7"], held["1.4"], held["1.5"])
	s.as("amara").fetch("/studies").lists(dicom.StudyInstanceUID, "1.1", "1.2", "1.6", "1.7")
	_, olga := s.filed("1.4")
	officer.do(`{node(id:%q){name}}`, olga).is(".name", "Olga Other")

	t.Log("A name that an officer has accepted needs no second review, and what has gone waits no more.")
	archive.has(strings.Replace(studies, "1.8 twice T -", "3.1 no-paula Married^Paula 19700102", 1))
	s.sync(id, "12 1 0 0 2")
	s.filedUnder("3.1", "paula")
	officer.held("1.9:SHARED_UID 2.3:OTHER_PERSON")
	officer.do(`{heldStudies(dismissed:true){nodes{studyUid}}}`).is(".nodes.studyUid", "1.5")
}

func TestAStudyThatTheArchiveMovesIsNoLongerServed(t *testing.T) {
	s, archive, id := withStandIn(t)
	record, _ := s.filed("1.1")
	s.as("paula").setMode("PERMISSIVE", record)
	archive.has("1.1 no-quinn Name^Quinn -; 1.2 no-quinn Name^Quinn -")
	s.as("amara").fetch("/studies").lists(dicom.StudyInstanceUID)
	s.as("amara").fetch(paulasInstance).has(404)
	s.sync(id, "2 0 0 0 1")
	s.as("officer").change(`attachStudy(id:%q,patient:"quinn")`, s.as("officer").held("1.1:MOVED")["1.1"])
	s.as("quinn").fetch(paulasInstance).has(200)
	s.as("quinn").do(`{node(id:%q){...on Record{mode}}}`, record).is(".mode", "CONTROL")
	s.as("paula").fetch(paulasInstance).has(404)
	s.as("paula").notices().mentions("moved a record out of your chart")

	t.Log("A record that was deleted here stays so.")
	s.op.change(`retractRecord(id:%q)`, record)
	s.sync(id, "2 0 0 0 0")
	s.as("quinn").fetch("/studies").lists(dicom.StudyInstanceUID, "1.2")
}

func TestImagesFollowAMergeWithTheirModesAndTheBlocksOfBoth(t *testing.T) {
	s, archive, id := withStandIn(t)
	archive.has("1.1 no-paula Name^Paula -; 1.3 temporary Doe^Jane -")
	s.sync(id, "2 1 0 1 0")
	record, jane := s.filed("1.3")
	s.as(jane).setMode("LOCAL", record)
	s.as(jane).change(`createBlock(input:{patient:%q,blocked:"nurse"}){id}`, jane)
	s.merge(jane, "paula")
	s.as("amara").fetch("/studies").lists(dicom.StudyInstanceUID, "1.1", "1.3")
	s.as("nurse").fetch("/studies").lists(dicom.StudyInstanceUID)
	s.as("paula").do(`{node(id:%q){...on Record{mode}}}`, record).is(".mode", "LOCAL")

	t.Log("The archive may merge them too.")
	archive.has("1.1 no-paula Name^Paula -; 1.3 no-paula Name^Paula -")
	s.sync(id, "2 0 1 0 0")
	s.as("amara").fetch("/studies").lists(dicom.StudyInstanceUID, "1.1", "1.3")
}

func (s *server) importStudy(id, patient, holder, uid string) {
	s.Helper()
	_, err := sharing.New(s.site).Import(s.Context(), false, func(access.World) (sharing.Batch, error) {
		return sharing.Batch{Records: []graph.Record{{ID: id, Name: "From FHIR", Patient: patient, Holder: holder, Segment: "imaging", Pointer: graph.StudyPrefix + uid}}}, nil
	})
	s.ok(err)
}

func TestAnImportedStudyMatchesOnItsUID(t *testing.T) {
	s, archive := hospitals(t), newStandIn(t)
	s.add("INSTITUTION unknown-institution")
	s.importStudy("ImagingStudy/1", "paula", "A", "1.1")
	s.importStudy("ImagingStudy/2", "paula", "unknown-institution", "1.2")
	s.importStudy("ImagingStudy/3", "paula", "A", "1.3")
	s.importStudy("ImagingStudy/4", "quinn", "B", "1.4")
	archive.has("1.1 77 Name^Paula -; 1.2 - Name^Paula -; 1.3 78 Other^Olga -; 1.4 79 Name^Quinn -; 1.5 no-paula/mrn Name^Paula -")
	id := s.connect(archive.base, "")
	s.sync(id, "5 2 2 0 1")
	s.as("officer").held("1.3:OTHER_PERSON")
	s.as("amara").do(`{node(id:"ImagingStudy/2"){name ...on Record{studyUid holder{id}}}}`).is(".name", "From FHIR").is(".studyUid", "1.2").is(".holder.id", "A")
	s.as("quinn").fetch("/studies").lists(dicom.StudyInstanceUID, "1.4")
}

func fhirStudy(id, patient, uid, more string) string {
	return fmt.Sprintf(`{"resourceType":"ImagingStudy","id":%q,"description":"From FHIR","subject":{"reference":"Patient/%s"},`+
		`"identifier":[{"system":"urn:dicom:uid","value":"urn:oid:%s"}]%s}`, id, patient, uid, more)
}

const (
	fhirNora   = `{"resourceType":"Patient","id":"nora","name":[{"text":"Nora New"}]}`
	restricted = `,"meta":{"security":[{"system":"http://terminology.hl7.org/CodeSystem/v3-Confidentiality","code":"R"}]}`
	inError    = `,"status":"entered-in-error"`
)

func warnedOf(report fhirgraph.Report, part string) bool {
	return strings.Contains(fmt.Sprint(report.Warnings), part)
}

func (s *server) merge(duplicate, into string) string {
	s.Helper()
	merge := s.as("admin").change(`proposeMerge(duplicate:%q,into:%q,reason:"Same person"){id}`, duplicate, into).get(".id")
	s.as("officer").change(`settleCase(id:%q,accept:true){id}`, merge)
	return merge
}

func TestAnImportFindsTheArchivesRecord(t *testing.T) {
	s, archive := hospitals(t), newStandIn(t)
	archive.has("1.1 77 New^Nora -; 1.2 77 New^Nora -")
	id := s.connect(archive.base, "")
	s.sync(id, "2 2 0 1 0")
	record, first := s.filed("1.1")
	export := []string{fhirNora, fhirStudy("1", "nora", "1.1", restricted), fhirStudy("again", "nora", "1.1", inError), fhirStudy("2", "nora", "1.2", inError)}

	t.Log("With no identifier in common there are two charts, and the study stays in the first.")
	if report := s.importFHIR(export...); !warnedOf(report, "ImagingStudy/1 of Patient/nora, filed under "+first) {
		t.Errorf("the warnings are %v", report.Warnings)
	}
	s.filedUnder("1.1", first)
	s.as(first).fetch("/studies").lists(dicom.StudyInstanceUID, "1.1", "1.2")

	s.merge("Patient/nora", first)
	if report := s.importFHIR(export...); warnedOf(report, "filed under") || report.Records.Added > 0 {
		t.Errorf("after the merge: %+v", report)
	}
	s.filedUnder("1.1", first)
	s.as(first).fetch("/studies").lists(dicom.StudyInstanceUID, "1.1")
	s.as(first).do(`{node(id:%q){name ...on Record{sensitivity}}}`, record).is(".name", "CT study").is(".sensitivity", "PRIVILEGED_CARE")

	head, _ := s.site.Store.Head(t.Context())
	s.sync(id, "2 0 0 0 0")
	s.importFHIR(export...)
	if again, _ := s.site.Store.Head(t.Context()); again != head {
		t.Error("the archive and the import undo each other")
	}
}

func TestAnImportCannotAimARecordAtAnotherStudy(t *testing.T) {
	s, archive := hospitals(t), newStandIn(t)
	s.importFHIR(fhirNora, fhirStudy("1", "nora", "1.1", ""))
	archive.has("1.1 77 New^Nora -")
	s.sync(s.connect(archive.base, ""), "1 0 1 0 0")
	s.add("amara treats Patient/nora")
	archive.has("1.1 77 New^Nora -; 1.2 77 New^Nora -")
	if report := s.importFHIR(fhirNora, fhirStudy("1", "nora", "1.2", "")); !warnedOf(report, "names another study") {
		t.Errorf("the warnings are %v", report.Warnings)
	}
	s.importFHIR(fhirNora, `{"resourceType":"ImagingStudy","id":"1","subject":{"reference":"Patient/nora"}}`)
	s.as("amara").fetch("/studies").lists(dicom.StudyInstanceUID, "1.1")
}

func TestAStudyMatchedByItsUIDTellsWhoseItsPatientIDIs(t *testing.T) {
	s, archive := hospitals(t), newStandIn(t)
	s.importStudy("ImagingStudy/1", "paula", "A", "1.2")
	archive.has("1.1 77 Name^Paula -; 1.2 77 Name^Paula -")
	id := s.connect(archive.base, "")
	s.sync(id, "2 1 1 0 0")
	archive.has("1.1 77 Name^Paula -; 1.3 77 Name^Paula -; 1.4 77 Other^Olga -")
	s.sync(id, "3 1 0 0 1")
	s.as("paula").fetch("/studies").lists(dicom.StudyInstanceUID, "1.1", "1.3")
	s.as("officer").held("1.4:OTHER_PERSON")
}

func TestWhatCameDuringAMergeGoesBackWhenItIsUndone(t *testing.T) {
	s, archive, id := withStandIn(t)
	archive.has("1.3 temporary Doe^Jane -")
	s.sync(id, "1 1 0 1 0")
	s.importFHIR(fhirNora)
	_, jane := s.filed("1.3")
	merges := []string{s.merge(jane, "paula"), s.merge("Patient/nora", "paula")}
	archive.has("1.4 temporary Doe^Jane -; 1.5 temporary Doe^Jane -; 1.6 no-paula Name^Paula -")
	s.sync(id, "3 3 0 0 0")
	s.importFHIR(fhirNora, fhirStudy("7", "nora", "1.7", ""))
	s.filedUnder("1.4", "paula")
	for _, merge := range merges {
		undo := s.as("admin").change(`proposeUnmerge(merge:%q,reason:"Two people"){id}`, merge).get(".id")
		s.as("officer").change(`settleCase(id:%q,accept:true){id}`, undo)
	}
	for uid, patient := range map[string]string{"1.4": jane, "1.5": jane, "1.6": "paula", "1.7": "Patient/nora"} {
		s.filedUnder(uid, patient)
	}
}

func TestAnOddStudyHoldsUpNoOther(t *testing.T) {
	s, archive := hospitals(t), newStandIn(t)
	archive.has("1.1 77/a\x1bb Odd^Issuer -; 1.2 no-paula Name^Paula 99991231; 1.3 78 New^Nora 00000101; 1.4 79/" + strings.Repeat("x", 600) + " Long^Issuer -")
	s.sync(s.connect(archive.base, `issuer:"mrn"`), "4 2 0 1 2")
	s.as("officer").change(`attachStudy(id:%q)`, s.as("officer").held("1.1:NO_PATIENT_ID 1.4:NO_PATIENT_ID")["1.1"])
}

func TestOnlyTheOperatorConnectsAnArchiveAndKnowsWhereItIs(t *testing.T) {
	s, archive := hospitals(t), newStandIn(t)
	archive.has("1.1 77 New^Nora -")
	archive.meddles(func(w http.ResponseWriter, r *http.Request) bool {
		client, secret, _ := r.BasicAuth()
		switch {
		case r.URL.Path == "/token" && client == "wardmesh" && secret == "s3cret" && r.FormValue("grant_type") == "client_credentials" && r.FormValue("scope") == "read":
			w.Header().Set("Content-Type", "application/json")
			_, _ = io.WriteString(w, `{"access_token":"issued","token_type":"Bearer","expires_in":300}`)
		case r.Header.Get("Authorization") != "Bearer issued":
			w.WriteHeader(http.StatusUnauthorized)
		default:
			return false
		}
		return true
	})
	oauth := `user:"wardmesh",scope:"read",tokenUrl:"` + archive.URL + `/token"`
	save := func(c *client, url, more string) answer {
		return c.attempt(`saveArchive(input:{institution:"A",url:%q,%s}){id name}`, url, more)
	}
	save(s.as("admin"), archive.base, oauth+`,secret:"s3cret"`).refused("FORBIDDEN")
	if len(archive.asked) > 0 {
		t.Error("an administrator made the server call an address")
	}
	save(s.op, archive.base, "").refused("INVALID", "refuses the credentials")
	save(s.op, archive.base, oauth+`,secret:"wrong"`).refused("INVALID", "token service refuses")
	save(s.op, archive.URL, oauth+`,secret:"s3cret"`).refused("INVALID", "no such route")
	save(s.op, strings.Replace(archive.base, "//", "//me:secret@", 1), "").refused("INVALID", "must not hold credentials")
	id := s.connect(archive.base+"/", oauth+`,secret:"s3cret"`)
	save(s.op, archive.base, oauth+`,name:"Radiology"`).refused("").is(".id", id)
	save(s.op, archive.base+"/other", oauth+`,id:"`+id+`"`).refused("INVALID", "Give the secret again")

	const all = `{archives{name url user tokenUrl scope problem}}`
	s.op.do(all).is(".url", archive.base).omits("s3cret")
	s.as("admin").do(all).is(".name", "Radiology").omits("127.0.0.1", "wardmesh")
	s.as("adminB").do(all).is(".name", "")
	s.as("adminB").attempt(`syncArchive(id:%q){added}`, id).refused("NOT_FOUND")
	s.as("admin").change(`syncArchive(id:%q){added}`, id).is(".added", "1")
	s.as("admin").attempt(`removeArchive(id:%q)`, id).refused("FORBIDDEN")

	_, nora := s.filed("1.1")
	s.op.change(`removeArchive(id:%q)`, id)
	s.as(nora).fetch("/studies/1.1").has(404)
	s.sync(s.connect(archive.base, oauth+`,secret:"s3cret"`), "1 0 0 0 0")
	s.as(nora).fetch("/studies/1.1").has(200)

	archive.Close()
	s.op.attempt(`syncArchive(id:%q){added}`, id).refused("UNAVAILABLE")
	s.as("admin").do(all).mentions("cannot be reached").omits("127.0.0.1")
}

func TestARunningServerKeepsSyncing(t *testing.T) {
	s, archive, _ := withStandIn(t)
	ctx, stop := context.WithCancel(t.Context())
	stopped := make(chan struct{})
	state, err := s.site.Current(ctx)
	s.ok(err)
	go func() { pacs.New(s.site).KeepSyncing(ctx, 10*time.Millisecond); close(stopped) }()
	archive.has("1.3 no-paula Name^Paula -")
	select {
	case <-state.Step.Followed():
	case <-time.After(time.Minute):
	}
	stop()
	<-stopped
	s.filedUnder("1.3", "paula")
}
