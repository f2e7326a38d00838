package product

import (
	"bytes"
	"context"
	"crypto/rand"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"image"
	"image/png"
	"net/http"
	"path/filepath"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/graph/sqlite"
	"github.com/wardmesh/wardmesh/internal/auth"
	"github.com/wardmesh/wardmesh/internal/orthanctest"
	"github.com/wardmesh/wardmesh/internal/pacs"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/ontology"
)

const images, side = 100, 512

// ImageBytes is the size of one image's pixels.
const ImageBytes = side * side * 2

// Study is one the size of a short CT series, with paths below a DICOMweb root.
type Study struct {
	Path      string
	Instances []string
	// AtArchive and AtGateway are Authorization headers. The second is the patient's.
	AtArchive, AtGateway string
}

// NewStudy puts a study of noise into an archive, and makes a site in a folder that has filed it.
func NewStudy(ctx context.Context, archive *orthanctest.Orthanc, folder string) (Study, error) {
	study := Study{AtArchive: "Basic " + base64.StdEncoding.EncodeToString([]byte(orthanctest.User+":"+orthanctest.Password))}
	noise, encoded := image.NewGray16(image.Rect(0, 0, side, side)), new(bytes.Buffer)
	_, _ = rand.Read(noise.Pix) // It never fails.
	if err := png.Encode(encoded, noise); err != nil {
		return study, err
	}
	const studyUID, seriesUID = "2.25.1", "2.25.2"
	study.Path = "/studies/" + studyUID
	for i := range images {
		uid := fmt.Sprint("2.25.", 100+i)
		body, err := json.Marshal(map[string]any{
			"Force": true, "Content": "data:image/png;base64," + base64.StdEncoding.EncodeToString(encoded.Bytes()),
			"Tags": map[string]string{
				"PatientID": "1", "PatientName": "Phantom^Pia", "Modality": "CT", "SOPClassUID": "1.2.840.10008.5.1.4.1.1.2",
				"StudyInstanceUID": studyUID, "SeriesInstanceUID": seriesUID, "SOPInstanceUID": uid,
			},
		})
		if err == nil {
			_, err = archive.Try(ctx, http.MethodPost, "/tools/create-dicom", body)
		}
		if err != nil {
			return study, err
		}
		study.Instances = append(study.Instances, study.Path+"/series/"+seriesUID+"/instances/"+uid)
	}
	store, err := sqlite.Open(ctx, filepath.Join(folder, "wardmesh.db"))
	if err != nil {
		return study, err
	}
	token, err := file(ctx, store, archive.URL)
	study.AtGateway = "Bearer " + token.Text
	return study, errors.Join(err, store.Close())
}

// file connects an archive of one study, and returns a token of that study's patient.
func file(ctx context.Context, store graph.Store, url string) (token auth.Secret, err error) {
	s, err := site.Load(ctx, store, time.Now)
	if err != nil {
		return token, err
	}
	operator, archives, hospital := graph.Actor{Operator: true}, pacs.New(s), sharing.NodeEdit{ID: "hospital", Name: "Hospital", Kind: ontology.Institution}
	if _, err := sharing.New(s).ChangeGraph(ctx, operator, sharing.GraphEdit{Nodes: []sharing.NodeEdit{hospital}}); err != nil {
		return token, err
	}
	id, err := archives.Save(ctx, operator, pacs.Archive{Institution: hospital.ID, URL: url, Credentials: pacs.Credentials{User: orthanctest.User, Secret: orthanctest.Password}})
	if err == nil {
		_, err = archives.Sync(ctx, operator, id)
	}
	state, stateErr := s.Current(ctx)
	if err := errors.Join(err, stateErr); err != nil {
		return token, err
	}
	for record := range state.Graph.Records() {
		return auth.New(s, time.Now).IssueToken(ctx, graph.Actor{Person: record.Patient}, time.Hour)
	}
	return token, errors.New("the archive's study was not filed")
}
