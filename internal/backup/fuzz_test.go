package backup_test

import (
	"strings"
	"testing"
	"time"

	"github.com/wardmesh/wardmesh/internal/backup"
)

// A file that a dry run calls whole can be restored.
func FuzzCheck(f *testing.F) {
	const whole = `{"header":{"format":"wardmesh-backup","version":1}}
{"change":{"revision":1,"id":"a","at":"2031-03-03T09:00:00Z","actor":{"operator":true}}}
{"fact":{"sort":"node","body":{"id":"w","kind":"Ward","name":"W"}}}
{"document":{"collection":"c","key":"k","owner":"o","body":1}}
{"audit":{"number":1,"patient":"","body":"{}","hash":"00"}}
{"end":{"changes":1,"facts":1,"documents":1,"audit":1}}`
	f.Add(whole)
	f.Add(strings.Replace(whole, `"hash":"00"`, `"hash":""`, 1))
	f.Add(strings.Replace(whole, `"number":1`, `"number":9999999999999999999`, 1))
	f.Add(strings.NewReplacer(`{"end"`, `{"audit":{"number":1,"hash":"00"}}{"end"`, `"audit":1`, `"audit":2`).Replace(whole))
	f.Add(strings.Replace(whole, `{"change"`, `{"fact":{"sort":"node","body":{}},"change"`, 1))
	f.Fuzz(func(t *testing.T, text string) {
		counts, err := backup.Check(strings.NewReader(text))
		if err != nil {
			return
		}
		if restored, err := backup.Restore(t.Context(), emptyStore(t), strings.NewReader(text), time.Now()); err != nil || restored != counts {
			t.Fatalf("checked %+v, but restored %+v: %v", counts, restored, err)
		}
	})
}
