package apitest

import (
	"encoding/json"
	"fmt"
	"image"
	_ "image/jpeg"
	_ "image/png"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/wardmesh/wardmesh/internal/dicom"
	"github.com/wardmesh/wardmesh/internal/orthanctest"
	"github.com/wardmesh/wardmesh/internal/shareddata"
)

// Two of Peter Doe's four studies, and others from the public files.
const (
	petersCT  = "1.3.6.1.4.1.5962.1.1.0.0.0.1194734704.16302.0.1"
	petersMRA = "1.3.6.1.4.1.5962.1.1.0.0.0.1196533885.18148.0.1"
	smallCT   = "1.3.6.1.4.1.5962.1.2.1.20040119072730.12322"
)

// withOrthanc has all public files in A's archive, and Amara treating every patient in it.
func withOrthanc(t *testing.T) (*server, *orthanctest.Orthanc) {
	s, folder := hospitals(t), shareddata.Path(t, "dicom")
	orthanc := orthanctest.Start(t)
	orthanc.Load(folder)
	s.sync(s.connect(orthanc.URL, fmt.Sprintf("user:%q,secret:%q", orthanctest.User, orthanctest.Password)), "24 22 0 18 2")
	var links []string
	for _, patient := range s.as("admin").do(`{nodes(kind:PATIENT){nodes{id}}}`).all(".nodes.id") {
		links = append(links, "amara treats "+patient)
	}
	s.add(strings.Join(links, "; "))
	return s, orthanc
}

func storedFiles(t *testing.T, pattern string) (files []string) {
	names, _ := filepath.Glob(shareddata.Path(t, "dicom", pattern))
	for _, name := range names {
		file, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		files = append(files, string(file))
	}
	return slices.Sorted(slices.Values(files))
}

func TestASpecialistGetsExactlyTheGrantedStudyFromOrthanc(t *testing.T) {
	s, orthanc := withOrthanc(t)
	amara, bruno := s.as("amara"), s.as("bruno")
	record, peter := s.filed(petersCT)
	s.as(peter).do(`{undecidedRecords{totalCount}}`).is(".totalCount", "4")

	grant := amara.shared("AWAITING_PATIENT", "bruno", record, 2*time.Hour)
	bruno.fetch("/studies").lists(dicom.StudyInstanceUID)
	s.as(peter).answer(grant, true).refused("")

	for _, search := range []string{"", "?PatientID=98890234", "?PatientName=doe*", "?limit=1", "?StudyInstanceUID=" + petersMRA + "%5C" + petersCT, "?includefield=all"} {
		bruno.fetch("/studies"+search).lists(dicom.StudyInstanceUID, petersCT).omits("00201200", strings.TrimSuffix(orthanc.URL, "/dicom-web"))
	}
	bruno.fetch("/studies?offset=1").lists(dicom.StudyInstanceUID)
	bruno.fetch("/series").lists(dicom.StudyInstanceUID, petersCT, petersCT)
	bruno.do(`{node(id:%q){...on Record{studyUid}}}`, record).is(".studyUid", petersCT)
	files := storedFiles(t, "multi-study/98892001/*/*")
	if got := bruno.fetch("/studies/" + petersCT).parts(); len(got) != 7 || !slices.Equal(got, files) {
		t.Errorf("the %d downloaded files are not the stored ones", len(got))
	}
	own := placeIn(bruno.fetch("/instances").rows()[0])
	for _, route := range contentRoutes(own[0], own[1], own[2]) {
		bruno.fetch(route).has(200).omits(strings.TrimSuffix(orthanc.URL, "/dicom-web"))
	}

	unknown := bruno.fetch("/studies/1.2.3").has(404).body
	seen := map[string]bool{petersCT: true}
	for _, row := range amara.fetch("/instances").rows() {
		other := placeIn(row)
		if seen[other[0]] {
			continue
		}
		seen[other[0]] = true
		routes := contentRoutes(other[0], other[1], other[2])
		if other[0] == petersMRA {
			routes = slices.Concat(routes, contentRoutes(petersCT, other[1], other[2])[4:], contentRoutes(petersCT, own[1], other[2])[8:])
		}
		for _, route := range routes {
			if got := bruno.fetch(route); got.status != 404 || got.body != unknown {
				t.Errorf("%s answers %d %.100q", route, got.status, got.body)
			}
		}
		for _, search := range []string{"/studies?StudyInstanceUID=" + other[0], "/studies/" + other[0] + "/series", "/studies/" + other[0] + "/instances"} {
			bruno.fetch(search).lists(dicom.StudyInstanceUID)
		}
		if other[0] == petersMRA {
			bruno.fetch("/instances?SOPInstanceUID=" + other[2]).lists(dicom.StudyInstanceUID)
			bruno.fetch("/studies/" + petersCT + "/series/" + other[1] + "/instances").lists(dicom.StudyInstanceUID)
		}
	}
	if len(seen) != 22 {
		t.Errorf("%d studies were tried, want 22", len(seen))
	}
	s.as(peter).do(`{auditTrail(first:500,filter:{person:"bruno",acts:["read"]}){nodes{summary detail}}}`).
		mentions("read “CT study, 1 January 2001”", "tried to read “MR: Brain-MRA, 5 May 2003”, and was refused", "DICOMweb frames")

	s.pass(2*time.Hour - time.Millisecond)
	bruno.fetch("/studies/" + petersCT + "/metadata").has(200)
	s.pass(time.Millisecond)
	bruno.fetch("/studies").lists(dicom.StudyInstanceUID)
	for _, route := range contentRoutes(own[0], own[1], own[2]) {
		bruno.fetch(route).has(404)
	}
}

func placeIn(row dicom.Dataset) [3]string {
	return [3]string{row.Text(dicom.StudyInstanceUID), row.Text(dicom.SeriesInstanceUID), row.Text(dicom.SOPInstanceUID)}
}

func TestTheGatewayServesWhatOrthancKeeps(t *testing.T) {
	s, _ := withOrthanc(t)
	amara := s.as("amara")

	t.Log("Pages are full, and in one order.")
	all := amara.fetch("/studies").column(dicom.StudyInstanceUID)
	var paged []string
	for offset := 0; offset < len(all); offset += 10 {
		page := amara.fetch(fmt.Sprintf("/studies?limit=10&offset=%d", offset))
		if paged = append(paged, page.column(dicom.StudyInstanceUID)...); (page.header.Get("Warning") != "") != (len(paged) < len(all)) {
			t.Errorf("the page at %d warns %q", offset, page.header.Get("Warning"))
		}
	}
	if len(all) != 22 || !slices.Equal(paged, all) {
		t.Errorf("the pages hold %q, and the whole %q", paged, all)
	}

	t.Log("Searches match as viewers expect, in any script.")
	for search, want := range map[string]int{
		"/studies?PatientName=*jerome*": 1, "/studies?PatientName=*%E5%B1%B1%E7%94%B0*": 1, "/studies?PatientName=pet+doe&fuzzymatching=true": 4,
		"/studies?00100020=*7765*&ModalitiesInStudy=CT%5CMR": 1, "/studies?StudyDate=20030101-20031231&PatientID=98890234": 3,
		"/studies?StudyDescription=brain*&includefield=00081030,00080060": 2, "/studies?PatientID=": 22,
		"/series?Modality=CR": 3, "/studies/" + petersMRA + "/instances?InstanceNumber=1": 3, "/instances?PatientID=77654033&Modality=CT": 4,
	} {
		if got := len(amara.fetch(search).rows()); got != want {
			t.Errorf("%s finds %d, want %d", search, got, want)
		}
	}
	s.op.do(`{nodes(kind:PATIENT){nodes{name}}}`).mentions("Jérôme Buc", "Rüdiger Äneas", "Люкceмбypг", "لنزار قباني", "Peter Doe")

	t.Log("Bulk data, frames and pictures are those of the file.")
	file, row := storedFiles(t, "single/CT_small.dcm")[0], amara.fetch("/studies/" + smallCT + "/metadata").rows()[0]
	pixels, path := amara.fetch(row["7FE00010"].BulkDataURI).parts()[0], instancePath(row)
	frame := amara.fetch(path+"/frames/1", "Accept", "multipart/related; type=application/octet-stream; transfer-syntax=*")
	if len(pixels) != 128*128*2 || !strings.Contains(file, pixels) || frame.parts()[0] != pixels || row.Text(dicom.RetrieveURL) != s.url+"/dicomweb"+path {
		t.Errorf("the %d bytes of pixels are not the file's, or %s is not its address", len(pixels), row.Text(dicom.RetrieveURL))
	}
	frame.mentions("Content-Location: " + s.url + "/dicomweb" + path + "/frames/1")
	const pdfOrBytes = `multipart/related; type="application/pdf", multipart/related; type="application/octet-stream"`
	if amara.fetch(row["7FE00010"].BulkDataURI, "Accept", pdfOrBytes).parts()[0] != pixels {
		t.Error("a choice of types gives other bytes")
	}
	if amara.fetch(path+"/rendered", "Accept", `multipart/related; type="image/jpeg"`).parts()[0] != amara.fetch(path+"/rendered").body {
		t.Error("a picture in a part is another picture")
	}
	uri := contentRoutes(smallCT, placeIn(row)[1], placeIn(row)[2])[16]
	if amara.fetch(uri+"&contentType=application/dicom").has(200).body != file {
		t.Error("WADO-URI gives another file")
	}
	for route, want := range map[string]string{
		path + "/rendered?accept=image/png&viewport=64,64&window=40,400,linear": "png 64", "/studies/" + petersCT + "/thumbnail": "jpeg 128", uri + "&rows=32": "jpeg 32",
	} {
		picture, format, err := image.DecodeConfig(strings.NewReader(amara.fetch(route).has(200).body))
		if got := fmt.Sprint(format, " ", picture.Width); got != want {
			t.Errorf("%s gives %s (%v), want %s", route, got, err, want)
		}
	}

	t.Log("What is not on the allow-list never reaches the archive.")
	for route, status := range map[string]int{
		"/studies?InstitutionName=x": 400, "/studies?Modality=CT": 400, "/studies?StudyDate=yesterday": 400, "/studies?limit=-1": 400, "/studies?StudyInstanceUID=1.2*": 400,
		"/studies?includefield=a%26b": 400, "/studies/1.2%2F..%2F..%2Fsystem": 400, path + "/frames/0": 400, path + "/frames/9": 400, path + "/rendered?annotation=patient": 400,
		uri + "&presentationUID=1.2": 400, "/wado": 400, "/patients": 404, "/servers": 404, path + "/bulk/00100010": 404, path + "/bulk/7FE00010/0/x": 404,
	} {
		if got := amara.fetch(route); got.status != status {
			t.Errorf("%s answers %d, want %d", route, got.status, status)
		}
	}
	for _, method := range []string{"POST", "PUT", "DELETE"} {
		if got := s.call(method, "/dicomweb/studies/"+smallCT, "", "Authorization", "Bearer "+amara.token); got.status != 405 {
			t.Errorf("%s answers %d", method, got.status)
		}
	}
	if got := s.call("GET", "/dicomweb/studies", ""); got.status != 401 {
		t.Errorf("a stranger gets %d", got.status)
	}
	for _, who := range []*client{s.op, s.as("admin"), s.as("officer")} {
		who.fetch("/studies").lists(dicom.StudyInstanceUID)
		who.fetch(path).has(404)
	}
}

func TestDeidentifiedImagesSayNothingOfWhoseTheyAre(t *testing.T) {
	s, _ := withOrthanc(t)
	amara, researcher := s.as("amara"), s.as("researcher")
	originals := amara.fetch("/studies").column(dicom.StudyInstanceUID)
	for _, uid := range originals {
		record, patient := s.filed(uid)
		s.as(patient).shared("ACTIVE", "researcher", record, day, `purpose:"HRESCH",form:DEIDENTIFIED`)
	}
	var told, secret strings.Builder
	for _, uid := range researcher.fetch("/studies").column(dicom.StudyInstanceUID) {
		told.WriteString(researcher.fetch("/studies/" + uid + "/metadata").has(200).body)
		researcher.fetch("/studies/" + uid).has(403)
	}
	for _, search := range []string{"/studies", "/series", "/instances"} {
		told.WriteString(researcher.fetch(search + "?includefield=all").has(200).body)
	}
	for _, uid := range originals {
		researcher.fetch("/studies/" + uid + "/metadata").has(404)
		for _, row := range amara.fetch("/studies/" + uid + "/metadata").rows() {
			for _, tag := range []dicom.Tag{dicom.PatientName, dicom.PatientID, dicom.StudyDate, dicom.StudyInstanceUID, dicom.SeriesInstanceUID, dicom.SOPInstanceUID, "00200052", "00080080", "00081010"} {
				for _, text := range row.Texts(tag) {
					quoted, _ := json.Marshal(text)
					if secret.Write(quoted); strings.Contains(told.String(), string(quoted)) {
						t.Errorf("%s %s is told", tag, quoted)
					}
				}
			}
		}
	}
	if private := regexp.MustCompile(`"[0-9A-F]{3}[13579BDF][0-9A-F]{4}":|BulkDataURI|1\.3\.6\.1\.4\.1\.5962`).FindString(told.String()); private != "" || !strings.Contains(secret.String(), "Doe^Peter") {
		t.Errorf("%q is told, or nothing was looked for", private)
	}
	for _, search := range []string{"PatientName=Doe*", "PatientID=98890234", "StudyDate=20010101", "StudyInstanceUID=" + petersCT} {
		researcher.fetch("/studies?" + search).lists(dicom.StudyInstanceUID)
	}

	shown := map[string]int{}
	for _, row := range researcher.fetch("/instances").rows() {
		at, kind := placeIn(row), row.Text("00080060")
		routes := contentRoutes(at[0], at[1], at[2])
		frame := researcher.fetch(routes[12])
		for _, route := range []string{routes[10], routes[11], routes[13], routes[14], routes[16]} {
			if got := researcher.fetch(route).status; got != frame.status {
				t.Errorf("%s answers %d, and its frame %d", route, got, frame.status)
			}
		}
		for _, route := range []string{routes[4], routes[8], routes[15], routes[17]} {
			researcher.fetch(route).has(403)
		}
		if frame.status == 200 {
			frame.mentions(at[2]).omits(".5962.")
			shown[kind]++
		} else {
			frame.has(403)
		}
	}
	// Left out: secondary captures, radiographs that do not deny text, and MR projections.
	if want := map[string]int{"CT": 12, "MR": 10}; fmt.Sprint(shown) != fmt.Sprint(want) {
		t.Errorf("frames are shown of %v, want %v", shown, want)
	}
}
