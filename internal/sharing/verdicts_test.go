package sharing

import (
	"testing"
	"time"

	"github.com/wardmesh/wardmesh/meta"
)

// Two requests that read the same would share a verdict.
func TestNoTwoValuesAreSpelledAlike(t *testing.T) {
	type a = meta.Attributes
	seen := map[string]any{}
	for _, value := range []any{
		"", "t", "1", true, false, 0, 1, -1, time.Duration(0), time.Duration(1), int64(1), nil,
		[]string{}, []string{""}, []string{"", ""}, []string{"a", "b"}, []string{"ab"}, []string{"b", "a"},
		a{}, a{"": ""}, a{"a": "b"}, a{"ab": ""}, a{"a": true, "b": false}, a{"a": false, "b": true},
		a{"a": a{"b": 1}}, a{"a": a{}, "b": 1}, a{"a": []string{"b"}},
	} {
		spelled := string(spell(nil, value))
		if other, taken := seen[spelled]; taken {
			t.Errorf("%#v is spelled like %#v", value, other)
		}
		if seen[spelled] = value; string(spell(nil, value)) != spelled {
			t.Errorf("%#v has two spellings", value)
		}
	}
}
