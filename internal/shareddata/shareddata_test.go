package shareddata_test

import (
	"os"
	"path/filepath"
	"runtime"
	"testing"

	"github.com/wardmesh/wardmesh/internal/shareddata"
)

// recorder notes how Path ends a test, without ending the real one.
type recorder struct {
	testing.TB
	outcome string
}

func (r *recorder) Skipf(string, ...any)  { r.outcome = "skipped"; runtime.Goexit() }
func (r *recorder) Fatalf(string, ...any) { r.outcome = "failed"; runtime.Goexit() }

func TestPath(t *testing.T) {
	for _, test := range []struct {
		name, ci string
		present  bool
		want     string
	}{
		{name: "present", present: true},
		{name: "present in CI", ci: "true", present: true},
		{name: "missing", want: "skipped"},
		{name: "missing in CI", ci: "true", want: "failed"},
	} {
		t.Run(test.name, func(t *testing.T) {
			top := t.TempDir()
			packageDir := filepath.Join(top, "repo", "internal", "example")
			must(t, os.MkdirAll(packageDir, 0o700))
			must(t, os.WriteFile(filepath.Join(top, "repo", "go.mod"), nil, 0o600))
			want := test.want
			if test.present {
				must(t, os.MkdirAll(filepath.Join(top, "shared", "data"), 0o700))
				want = filepath.Join(top, "shared", "data", "set", "file.ttl")
			}
			t.Chdir(packageDir)
			t.Setenv("CI", test.ci)

			r, done := &recorder{TB: t}, make(chan struct{})
			go func() {
				defer close(done)
				r.outcome = shareddata.Path(r, "set", "file.ttl")
			}()
			<-done
			if r.outcome != want {
				t.Errorf("got %s, want %s", r.outcome, want)
			}
		})
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
