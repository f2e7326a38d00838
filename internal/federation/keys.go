package federation

import (
	"context"
	"crypto/ed25519"
	"crypto/sha256"
	"crypto/x509"
	"encoding/base64"
	"encoding/hex"
	"regexp"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/view"
)

// Card is what one operator gives another.
type Card struct{ Address, PublicKey, Fingerprint string }

func publicOf(key ed25519.PrivateKey) ed25519.PublicKey { return key.Public().(ed25519.PublicKey) }

func encoded(key ed25519.PublicKey) []byte {
	der, _ := x509.MarshalPKIXPublicKey(key) // It knows this type.
	return der
}

func textOf(key ed25519.PublicKey) string { return base64.StdEncoding.EncodeToString(encoded(key)) }

// CardOf returns the card of a site with that address and key.
func CardOf(address string, key ed25519.PublicKey) *Card {
	return &Card{address, textOf(key), fingerprintOf(key)}
}

// fingerprintOf is the SHA-256 of a key's SubjectPublicKeyInfo, in groups that can be read aloud.
func fingerprintOf(key ed25519.PublicKey) string {
	sum := sha256.Sum256(encoded(key))
	var groups []string
	for group := range slices.Chunk(sum[:], 2) {
		groups = append(groups, hex.EncodeToString(group))
	}
	return strings.Join(groups, " ")
}

var armour, separators = regexp.MustCompile(`-----[A-Z ]+-----|[\s\p{Z}\x{feff}]`), regexp.MustCompile(`[\s\p{Z}\x{feff}:-]`)

// parseKey takes base 64, with or without PEM's lines around it.
func parseKey(text string) (ed25519.PublicKey, error) {
	der, _ := base64.StdEncoding.DecodeString(armour.ReplaceAllString(text, "")) // What is damaged does not parse.
	parsed, _ := x509.ParsePKIXPublicKey(der)
	if key, ok := parsed.(ed25519.PublicKey); ok {
		return key, nil
	}
	return nil, fault.New(fault.Invalid, "This is not a site's public key, which has 60 characters and starts with MCow.")
}

func (c Card) key() (ed25519.PublicKey, error) {
	key, err := parseKey(c.PublicKey)
	if err == nil && !strings.EqualFold(separators.ReplaceAllString(c.Fingerprint, ""), separators.ReplaceAllString(fingerprintOf(key), "")) {
		return nil, fault.New(fault.Invalid, "The fingerprint is not that of this key. Ask the other operator for both again: one may have been changed on its way.")
	}
	return key, err
}

// Card returns this site's to the operator, or nil while it has no address.
func (s *Service) Card(ctx context.Context, by graph.Actor) (*Card, error) {
	if !by.Operator {
		return nil, sharing.ErrOperatorsPartners
	}
	all, err := s.settings(ctx)
	if err != nil || all.Address == "" {
		return nil, err
	}
	return CardOf(all.Address, publicOf(all.Keys[0])), nil
}

// SetAddress says where partners reach this site. The first time, it also makes the site's key.
func (s *Service) SetAddress(ctx context.Context, by graph.Actor, address string) error {
	return s.update(ctx, by, "setSiteAddress", func(_ *view.Viewer, all *settings, _ *sharing.PartnerChange) (err error) {
		if all.Address, err = tidyAddress(address); err != nil {
			return err
		}
		if p := all.find(func(p Partner) bool { return p.Address == all.Address }); p != nil {
			return fault.New(fault.Conflict, "That is the address of %s.", p.Name)
		}
		if len(all.Keys) == 0 {
			err = all.addKey()
		}
		return err
	})
}

func (s *settings) addKey() error {
	_, key, err := ed25519.GenerateKey(nil)
	s.Keys = slices.Insert(s.Keys, 0, key)
	return err
}

var errNoAddress = fault.New(fault.Conflict, "Set this site's own address first.")

// RotateKey makes a new key, which Keep hands to each partner under the signature of the old one.
// A key that has leaked can vouch for nothing, so each partner's operator must then enter the new one.
func (s *Service) RotateKey(ctx context.Context, by graph.Actor, leaked bool) error {
	return s.update(ctx, by, "rotateSiteKey", func(_ *view.Viewer, all *settings, _ *sharing.PartnerChange) error {
		if all.Address == "" {
			return errNoAddress
		}
		err := all.addKey()
		for i := 0; leaked && err == nil && i < len(all.Partners); i++ {
			all.Partners[i].Knows = publicOf(all.Keys[0])
		}
		return err
	})
}

// dropUnknownKeys also keeps any that is newer than a partner's, since its answer to that one may have been lost.
func (s *settings) dropUnknownKeys() {
	kept := min(1, len(s.Keys))
	for _, p := range s.Partners {
		kept = max(kept, s.keyKnownTo(&p)+1)
	}
	s.Keys = s.Keys[:kept]
}

func (s *settings) keyKnownTo(p *Partner) int {
	return max(0, slices.IndexFunc(s.Keys, func(key ed25519.PrivateKey) bool { return publicOf(key).Equal(p.Knows) }))
}

type newKey struct {
	PublicKey string `json:"publicKey"`
}

// handOverKey signs with the key that the partner is known to have, and else with each later one.
func (s *Service) handOverKey(ctx context.Context, all *settings, p *Partner) (err error) {
	current := publicOf(all.Keys[0])
	for _, key := range slices.Backward(all.Keys[:all.keyKnownTo(p)+1]) {
		c := call{from: all.Address, key: key, to: p}
		if err = s.post(ctx, c, keyPath, newKey{textOf(current)}, &struct{}{}); !isRejection(err) {
			break
		}
	}
	if err != nil {
		return err
	}
	return s.updatePartner(ctx, operator, "handOverSiteKey", p.ID, func(_ *view.Viewer, now *Partner, _ *sharing.PartnerChange) error {
		if now.Knows.Equal(p.Knows) {
			now.Knows = current
		}
		return nil
	})
}

// takeKey answers handOverKey.
func (s *Service) takeKey(ctx context.Context, from *Visit, given newKey) (struct{}, error) {
	key, err := parseKey(given.PublicKey)
	if err != nil {
		return struct{}{}, err
	}
	return struct{}{}, s.updatePartner(ctx, operator, "takePartnerKey", from.partner.ID, func(_ *view.Viewer, p *Partner, _ *sharing.PartnerChange) error {
		switch {
		case p.Key.Equal(key):
		case !p.Key.Equal(from.key):
			return fault.New(fault.Unauthenticated, "A key that was replaced cannot name another.")
		default:
			p.Key, p.FormerKey, p.FormerUntil = key, p.Key, s.clock().Add(lifetime)
		}
		return nil
	})
}
