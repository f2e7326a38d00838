package auth

import (
	"context"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/sso"
)

// account is one human, who may be several people of the graph and the operator.
type account struct {
	// Username and Password are empty for someone who uses single sign-on alone.
	Username   string        `json:"username"`
	Password   passwordHash  `json:"password,omitzero"`
	Subject    *sso.Subject  `json:"subject,omitempty"`
	Identities []graph.Actor `json:"identities"`
	// Browsers has the hashes of those that have signed in to it, the latest first.
	Browsers []string `json:"browsers,omitempty"`
}

const (
	accounts    site.Collection[account] = "accounts"
	accountKeys                          = site.AccountKeys
)

func accountKey(username string) string {
	return cases.Fold().String(norm.NFKC.String(strings.TrimSpace(username)))
}

func (a *account) hasPassword() bool { return a != nil && a.Password.Key != nil }

func (s *Service) accountOf(ctx context.Context, identity graph.Actor) (string, *account, error) {
	return s.accountIn(ctx, accountKeys, identityOf(identity))
}

// accountIn returns the key and the account that an index leads to, or neither.
func (s *Service) accountIn(ctx context.Context, index site.Collection[string], entry string) (string, *account, error) {
	key, err := index.Get(ctx, s.site.Store, entry)
	if err != nil || key == nil {
		return "", nil, err
	}
	a, err := accounts.Get(ctx, s.site.Store, *key)
	if a == nil {
		return "", nil, err
	}
	return *key, a, nil
}

// join adds an identity, which from then on has the account's second factor and no other. The
// personas let the rules treat the account's people as the one human that they are.
func (a *account) join(change *graph.Change, joiner graph.Actor) {
	a.Identities = append(a.Identities, joiner)
	dropFactors(change, joiner)
	var people []string
	for _, identity := range a.Identities {
		if !identity.Operator {
			people = append(people, identity.Person)
		}
	}
	for _, person := range people {
		change.Documents = append(change.Documents, site.Personas.Put(person, "", people))
	}
}

const maxUsername = 100

func validUsername(name string) bool {
	length := utf8.RuneCountInString(name)
	return length >= 2 && length <= maxUsername && !strings.ContainsFunc(name, func(r rune) bool { return unicode.IsSpace(r) || !unicode.IsGraphic(r) })
}
