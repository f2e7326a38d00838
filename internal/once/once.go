// Package once makes a request with an idempotency key change the site at most once, on whichever
// server it is repeated.
package once

import (
	"bytes"
	"context"
	"crypto/aes"
	"crypto/cipher"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"net/http"
	"strconv"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/site"
)

// Header carries the key.
const Header = "Idempotency-Key"

const (
	maxKeyLength = 255
	maxAnswer    = 1 << 20
	kept         = 24 * time.Hour
)

// use is the mark that a key's change was made. It is committed with that change.
type use struct {
	// Request is hashed together with the key, which is not stored, since it may hold a password.
	Request []byte    `json:"request"`
	At      time.Time `json:"at"`
	// Answer is sealed with the caller's credential, since it may hold a chart or a secret.
	Answer []byte `json:"answer,omitempty"`
}

// uses are owned by the hour of the day in which they were made, so that each hour clears out its own.
const uses site.Collection[use] = "idempotencyKeys"

func hourOf(at time.Time) string { return strconv.Itoa(at.UTC().Hour()) }

func hash(parts ...any) []byte {
	text, _ := json.Marshal(parts) // These always have a JSON form.
	sum := sha256.Sum256(text)
	return sum[:]
}

var errUsed = fault.New(fault.Conflict, "A request with this %s has made its change already. Its answer is not at hand: ask again in a moment, or look the change up.", Header)

// Serve passes a request on, or repeats the answer that its key got before. A request that changes nothing uses no key up.
func Serve(w http.ResponseWriter, r *http.Request, s *site.Site, actor graph.Actor, body []byte, next http.Handler) error {
	given := r.Header.Get(Header)
	if len(given) > maxKeyLength || strings.Contains(r.Header.Get("Accept"), "text/event-stream") {
		return fault.New(fault.Invalid, "An %s has at most %d characters, and is not for a stream of events.", Header, maxKeyLength)
	}
	key, mine := hex.EncodeToString(hash(actor, given)), use{Request: hash(given, body)}
	// Neither call fails on a key of this length.
	block, _ := aes.NewCipher(hash(given, r.Header.Get("Authorization"), r.Header.Get("Cookie")))
	seal, _ := cipher.NewGCMWithRandomNonce(block)
	earlier := func(now time.Time) (*use, error) {
		found, err := uses.Get(r.Context(), s.Store, key)
		if found != nil && now.Sub(found.At) >= kept {
			return nil, err
		}
		return found, err
	}

	state, err := s.Current(r.Context())
	if err != nil {
		return err
	}
	if found, err := earlier(state.Now); err != nil {
		return err
	} else if found != nil {
		// An older release hashed the request by itself.
		if !bytes.Equal(found.Request, mine.Request) && !bytes.Equal(found.Request, hash(body)) {
			return fault.New(fault.Invalid, "This %s was used for another request.", Header)
		}
		return replay(w, found, seal)
	}

	rider := &site.Rider{Board: func(state site.State, change *graph.Change) error {
		if found, err := earlier(state.Now); err != nil {
			return err
		} else if found != nil {
			return errUsed
		}
		mine.At = state.Now
		change.Documents = append(change.Documents, uses.Put(key, hourOf(mine.At), mine))
		return nil
	}}
	answer := &recorder{ResponseWriter: w}
	next.ServeHTTP(answer, r.WithContext(site.WithRider(r.Context(), rider)))
	if rider.Committed && answer.Len() <= maxAnswer {
		mine.Answer = seal.Seal(nil, nil, answer.Bytes(), nil) //nolint:gosec // This AEAD draws its own nonce.
		// The change stands whether or not this works, and its caller may be gone.
		_, _ = s.Update(context.WithoutCancel(r.Context()), func(site.State) (*graph.Change, error) {
			return &graph.Change{Actor: actor, Documents: []graph.Document{uses.Put(key, hourOf(mine.At), mine)}}, nil
		})
	}
	_, _ = w.Write(answer.Bytes()) // Nobody is left to tell.
	return nil
}

func replay(w http.ResponseWriter, found *use, seal cipher.AEAD) error {
	answer, err := seal.Open(nil, nil, found.Answer, nil)
	if err != nil {
		return errUsed
	}
	w.Header().Set("Content-Type", "application/json")
	w.Header().Set("Idempotent-Replayed", "true")
	_, err = w.Write(answer) //nolint:gosec // It is our own earlier answer.
	return err
}

// recorder holds the body back, so that a caller who has the answer also finds it stored.
type recorder struct {
	http.ResponseWriter
	bytes.Buffer
}

func (r *recorder) Write(text []byte) (int, error) { return r.Buffer.Write(text) }

// Forget deletes the keys that ran out in the last hour, or at that time of an earlier day.
func Forget(ctx context.Context, s *site.Site) error {
	_, err := s.Update(ctx, func(state site.State) (*graph.Change, error) {
		old, err := uses.Owned(ctx, s.Store, hourOf(state.Now.Add(-time.Hour)))
		change := &graph.Change{}
		for key, u := range old {
			if state.Now.Sub(u.At) >= kept {
				change.Documents = append(change.Documents, uses.Delete(key))
			}
		}
		if len(change.Documents) == 0 {
			return nil, err
		}
		return change, err
	})
	return err
}

// KeepForgetting calls Forget twice an hour until the context ends.
func KeepForgetting(ctx context.Context, s *site.Site) {
	for tick := time.Tick(30 * time.Minute); ; {
		select {
		case <-ctx.Done():
			return
		case <-tick:
			_ = Forget(ctx, s) // logged there, and made up for a day later
		}
	}
}
