// Package orthanctest starts a real Orthanc with its DICOMweb plugin, for tests and the benchmark.
package orthanctest

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
	"time"
)

// The archive's only account.
const (
	User     = "wardmesh"
	Password = "archive-password"
)

// Orthanc is a running archive.
type Orthanc struct {
	// URL is the base of its DICOMweb routes.
	URL   string
	root  string
	stop  context.CancelFunc
	ended chan struct{}
	// t is set by Start.
	t testing.TB
}

func plugin() string {
	return cmp.Or(os.Getenv("ORTHANC_DICOMWEB"), "/usr/share/orthanc/plugins/libOrthancDicomWeb.so")
}

// Start runs an empty archive until the test ends. Without Orthanc it skips the test, or with CI=true fails it.
func Start(t testing.TB) *Orthanc {
	t.Helper()
	if _, err := os.Stat(plugin()); err != nil && os.Getenv("CI") != "true" {
		t.Skip("this test needs Orthanc and its DICOMweb plugin: run make orthanc")
	}
	o, err := Launch(t.Context(), t.TempDir())
	must(t, err)
	o.t = t
	t.Cleanup(o.Stop)
	return o
}

// Launch runs an empty archive in a folder, until Stop or the end of the context.
func Launch(ctx context.Context, folder string) (o *Orthanc, err error) {
	// Another process may take the port before Orthanc does.
	for attempt := 0; o == nil && attempt < 3; attempt++ {
		o, err = launch(ctx, folder)
	}
	return o, err
}

func launch(ctx context.Context, folder string) (*Orthanc, error) {
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", "127.0.0.1:0")
	if err != nil {
		return nil, err
	}
	address, file := listener.Addr().(*net.TCPAddr), filepath.Join(folder, "orthanc.json")
	config, err := json.Marshal(map[string]any{
		"Name": folder, "StorageDirectory": folder, "IndexDirectory": folder, "SyncStorageArea": false, "HttpPort": address.Port, "Plugins": []string{plugin()},
		"DicomServerEnabled": false, "RemoteAccessAllowed": false, "DefaultEncoding": "Utf8",
		"AuthenticationEnabled": true, "RegisteredUsers": map[string]string{User: Password},
	})
	if err := errors.Join(err, listener.Close(), os.WriteFile(file, config, 0o600)); err != nil {
		return nil, err
	}
	o := &Orthanc{root: "http://" + address.String(), URL: "http://" + address.String() + "/dicom-web", ended: make(chan struct{})}
	ctx, o.stop = context.WithCancel(ctx)
	var log bytes.Buffer
	command := exec.CommandContext(ctx, cmp.Or(os.Getenv("ORTHANC"), "/usr/sbin/Orthanc"), file) //nolint:gosec // Whoever runs the tests names it.
	command.Stderr = &log
	go func() { err = command.Run(); close(o.ended) }()
	for deadline := time.After(time.Minute); ; {
		if answer, err := o.Try(ctx, http.MethodGet, "/system", nil); err == nil && bytes.Contains(answer, []byte(folder)) {
			return o, nil
		}
		select {
		case <-o.ended:
			o.stop()
			return nil, errors.Join(fmt.Errorf("the archive did not start: %s", &log), err)
		case <-deadline:
			o.stop()
		case <-time.After(25 * time.Millisecond):
		}
	}
}

// Stop returns once the archive has ended.
func (o *Orthanc) Stop() {
	o.stop()
	<-o.ended
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// Try uses Orthanc's own API.
func (o *Orthanc) Try(ctx context.Context, method, path string, body []byte) ([]byte, error) {
	request, err := http.NewRequestWithContext(ctx, method, o.root+path, bytes.NewReader(body))
	if err != nil {
		return nil, err
	}
	request.SetBasicAuth(User, Password)
	response, err := (&http.Client{Timeout: 20 * time.Second}).Do(request)
	if err != nil {
		return nil, err
	}
	defer func() { _ = response.Body.Close() }()
	answer, err := io.ReadAll(response.Body)
	if response.StatusCode != http.StatusOK {
		err = fmt.Errorf("%s %s: %s", method, path, answer)
	}
	return answer, err
}

// Call is Try for a test.
func (o *Orthanc) Call(method, path string, body []byte) []byte {
	o.t.Helper()
	answer, err := o.Try(o.t.Context(), method, path, body)
	must(o.t, err)
	return answer
}

// Load stores every DICOM file at or below a path.
func (o *Orthanc) Load(path string) {
	o.t.Helper()
	must(o.t, filepath.WalkDir(path, func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || entry.Name() == "DICOMDIR" || filepath.Ext(name) == ".json" {
			return err
		}
		file, err := os.ReadFile(name) //nolint:gosec // The test names the folder.
		if err == nil {
			o.Call(http.MethodPost, "/instances", file)
		}
		return err
	}))
}
