package sharing

import (
	"cmp"
	"context"
	"crypto/rand"
	"crypto/sha256"
	"encoding/hex"
	"slices"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/notify"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
)

const (
	maxPassMinutes = 60
	// offerLength is how long a code waits to be entered.
	offerLength = 30 * time.Minute
)

// passCodes holds each pass's id under the hash of its code.
const passCodes site.Collection[string] = "passCodes"

// codeKey forgives letter case, spaces, dashes, and the digits that look like letters.
func codeKey(code string) string {
	tidy := strings.NewReplacer(" ", "", "-", "", "0", "O", "1", "I", "8", "B").Replace(strings.ToUpper(code))
	sum := sha256.Sum256([]byte(tidy))
	return hex.EncodeToString(sum[:])
}

// IssuePass makes a single-use code for some of the acting patient's records. SecondFactor is asked
// last, so that a mistake in the rest does not use up a one-time password.
func (s *Service) IssuePass(ctx context.Context, actor graph.Actor, records []string, minutes int, secondFactor func() error) (pass *view.Pass, code string, err error) {
	// Twelve base-32 characters are 60 bits: too many to guess in the half hour.
	id, random := site.NewID(), rand.Text()
	code = random[:4] + "-" + random[4:8] + "-" + random[8:12]
	build := func(d *draft) error {
		if minutes < 1 || minutes > maxPassMinutes || len(records) == 0 {
			return fault.New(fault.Invalid, "A visit pass is for at least one record and for 1 to %d minutes.", maxPassMinutes)
		}
		for i, id := range records {
			record, err := d.recordToEdit(id)
			if err != nil {
				return fault.At(amongRecords(i, len(records)), err)
			}
			if record.Patient != d.Actor.Person {
				return errPatientsPass
			}
		}
		d.put("", &graph.Pass{
			ID: id, Patient: d.Actor.Person, Records: slices.Compact(slices.Sorted(slices.Values(records))), Minutes: minutes,
			Offer: graph.Period{From: d.Now, Until: d.Now.Add(offerLength)},
		})
		d.documents = append(d.documents, passCodes.Put(codeKey(code), d.Actor.Person, id))
		return nil
	}
	state, err := s.site.Current(ctx)
	if err != nil {
		return nil, "", err
	}
	// A refusal is made again, and audited, by the change below.
	_, refusal := rehearse(state, actor, build)
	if refusal == nil {
		refusal = secondFactor()
	}
	v, err := s.change(ctx, actor, "issuePass", func(d *draft) error { return cmp.Or(build(d), refusal) })
	if err != nil {
		return nil, "", err
	}
	return v.Pass(id), code, nil
}

var errPatientsPass = forbidden("Only the patient can make or revoke a visit pass.")

// RedeemPass uses up a code, and returns who its bearer is from now on and for how long.
func (s *Service) RedeemPass(ctx context.Context, code, name string) (bearer graph.Actor, length time.Duration, err error) {
	id, err := passCodes.Get(ctx, s.site.Store, codeKey(code))
	if err != nil {
		return bearer, 0, err
	}
	_, err = s.change(ctx, graph.Actor{}, "redeemPass", func(d *draft) error {
		if strings.TrimSpace(name) == "" {
			return fault.New(fault.Invalid, "Give your name. The patient will see it.")
		}
		var old *graph.Pass
		if id != nil {
			old = d.Graph.Pass(*id)
		}
		if old == nil || old.Bearer != "" || !old.Revoked.IsZero() || !old.Offer.Holds(d.Now) {
			return fault.New(fault.Unauthenticated, "This code is wrong, was used already or has run out. Ask the patient for a new one.")
		}
		pass := *old
		bearer, length = graph.Actor{Person: graph.BearerPrefix + pass.ID}, time.Duration(pass.Minutes)*time.Minute
		pass.Bearer, pass.Visit = strings.TrimSpace(name), graph.Period{From: d.Now, Until: d.Now.Add(length)}
		d.Viewer, d.patient = view.For(d.World, bearer), pass.Patient
		d.put("", &pass)
		d.documents = append(d.documents, passCodes.Delete(codeKey(code)))
		d.tell(pass.Patient, notify.PassUsed, pass.ID)
		return nil
	})
	return bearer, length, err
}

// RevokePass ends a pass now, whether or not its code was entered.
func (s *Service) RevokePass(ctx context.Context, actor graph.Actor, id string) (*view.Pass, error) {
	v, err := s.change(ctx, actor, "revokePass", func(d *draft) error {
		seen := d.Pass(id)
		if seen == nil {
			return fault.Missing("pass")
		}
		if pass := *d.Graph.Pass(id); !seen.State().Over() {
			pass.Revoked = d.Now
			d.put("", &pass)
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return v.Pass(id), nil
}

// vetPass asks the site's policies alone, since the patient hands a pass over in person.
func (d *draft) vetPass(old, pass *graph.Pass) error {
	m := matter{action: "issuePass", entity: "Pass", patient: d.Graph.Vertex(pass.Patient)}
	if old != nil {
		m.action = "revokePass"
	}
	if old != nil && old.Bearer != pass.Bearer {
		m.action = "redeemPass"
	} else if pass.Patient != d.Actor.Person {
		return errPatientsPass
	}
	return d.consult(m)
}
