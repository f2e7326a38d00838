package sharing

import (
	"encoding/binary"
	"fmt"
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/meta"
)

// verdicts keeps what the policies have said within one change. Requests name no node, so a
// hundred thousand imported records make only a few different ones.
type verdicts map[verdictKey][]meta.Policy

type verdictKey struct {
	site, institution *meta.Policies
	request           string
}

func (v verdicts) vet(request meta.Request, sets []*meta.Policies) ([]meta.Policy, error) {
	spelled := spellText(spellText(make([]byte, 0, 512), request.Action), request.Type)
	key := verdictKey{sets[0], sets[len(sets)-1], string(spell(spell(spelled, request.Actor), request.Resource))}
	if refusals, known := v[key]; known {
		return refusals, nil
	}
	refusals, err := meta.Vet(request, sets...)
	if err == nil {
		v[key] = refusals
	}
	return refusals, err
}

// spell writes each value with its type and its length, so that no two requests read the same.
func spell(to []byte, value any) []byte {
	switch v := value.(type) {
	case string:
		return spellText(append(to, 's'), v)
	case bool:
		if v {
			return append(to, 't')
		}
		return append(to, 'f')
	case int:
		return binary.AppendVarint(append(to, 'i'), int64(v))
	case time.Duration:
		return binary.AppendVarint(append(to, 'd'), int64(v))
	case []string:
		to = binary.AppendVarint(append(to, 'l'), int64(len(v)))
		for _, text := range v {
			to = spellText(to, text)
		}
		return to
	case meta.Attributes:
		names := make([]string, 0, 16)
		for name := range v {
			names = append(names, name)
		}
		slices.Sort(names)
		to = binary.AppendVarint(append(to, 'a'), int64(len(v)))
		for _, name := range names {
			to = spell(spellText(to, name), v[name])
		}
		return to
	}
	return spellText(append(to, '?'), fmt.Sprintf("%#v", value))
}

func spellText(to []byte, text string) []byte {
	return append(binary.AppendVarint(to, int64(len(text))), text...)
}
