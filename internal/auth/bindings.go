package auth

import (
	"cmp"
	"context"
	"slices"
	"strings"
	"unicode"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/sso"
	"github.com/wardmesh/wardmesh/internal/view"
)

// subjects holds the key of the account that each is bound to. All have one owner, to be listed by.
const subjects site.Collection[string] = "subjects"

const allSubjects = "site"

func subjectKey(subject sso.Subject) string { return keyOf(subject.Issuer + "\n" + subject.ID) }

// namelessKey is for an account with no user name. No name has a space.
func namelessKey() string { return "sign-on " + site.NewID() }

func (s *Service) boundTo(ctx context.Context, subject sso.Subject) (string, *account, error) {
	return s.accountIn(ctx, subjects, subjectKey(subject))
}

// bindSubject binds an account, which the caller then stores, in place of any earlier subject.
func (s *Service) bindSubject(ctx context.Context, change *graph.Change, key string, a *account, subject sso.Subject) error {
	if a.Subject == nil || *a.Subject != subject {
		if _, other, err := s.boundTo(ctx, subject); err != nil || other != nil {
			return cmp.Or(err, fault.New(fault.Conflict, "That sign-on is connected to another account."))
		}
		a.unbind(change)
	}
	a.Subject = &subject
	change.Documents = append(change.Documents, subjects.Put(subjectKey(subject), allSubjects, key))
	return nil
}

func (a *account) unbind(change *graph.Change) {
	if a.Subject != nil {
		change.Documents = append(change.Documents, subjects.Delete(subjectKey(*a.Subject)))
	}
	a.Subject = nil
}

// Binding ties the account of a person, or of the operator, to a subject.
type Binding struct {
	Identity graph.Actor
	Subject  sso.Subject
	// Place says where in the input it stands, for a refusal.
	Place string
}

// Bind makes all of some bindings or none, as the operator, and returns how many were new. Someone
// with no account gets one without a password. Replacing a subject signs its account out.
func (s *Service) Bind(ctx context.Context, bindings []Binding, replace bool) (count int, err error) {
	const act = "bindSingleSignOn"
	_, err = s.site.Update(ctx, func(state site.State) (*graph.Change, error) {
		batch := bindingBatch{Service: s, change: &graph.Change{Actor: operator}, replace: replace, seen: map[string]Binding{}}
		for _, b := range bindings {
			b.Identity.Person = state.Resolve(b.Identity.Person)
			if _, err := bind(state.World, b.Identity); err != nil {
				return nil, fault.At(b.Place, err)
			}
			if isNew, err := batch.add(ctx, b); err != nil {
				return nil, fault.At(b.Place, err)
			} else if isNew {
				batch.change.Audit = append(batch.change.Audit, entryFor(state, act, operator, b.Identity))
			}
		}
		if count = len(batch.change.Audit); count == 0 {
			return nil, nil
		}
		return batch.change, nil
	})
	return count, err
}

type bindingBatch struct {
	*Service
	change  *graph.Change
	replace bool
	// seen holds the earlier bindings by subject and by account, which the store does not show yet.
	seen map[string]Binding
}

// maxSubject is OpenID Connect's limit.
const maxSubject = 255

func (batch *bindingBatch) add(ctx context.Context, b Binding) (isNew bool, err error) {
	if id := b.Subject.ID; id == "" || len(id) > maxSubject || strings.ContainsFunc(id, unicode.IsControl) {
		return false, fault.New(fault.Invalid, "A subject has 1 to %d characters, on one line.", maxSubject)
	}
	key, a, err := batch.accountOf(ctx, b.Identity)
	if err = cmp.Or(err, sso.CheckIssuer(b.Subject.Issuer)); err != nil {
		return false, err
	}
	who, whose := "account "+cmp.Or(key, " "+identityOf(b.Identity)), subjectKey(b.Subject)
	if earlier, found := batch.seen[who]; found && earlier.Subject == b.Subject {
		return false, nil
	} else if found {
		return false, fault.New(fault.Conflict, "This account has another subject at %s.", earlier.Place)
	} else if earlier, found := batch.seen[whose]; found {
		return false, fault.New(fault.Conflict, "Someone else has this subject at %s.", earlier.Place)
	}
	batch.seen[who], batch.seen[whose] = b, b

	switch {
	case a == nil:
		key, a = namelessKey(), &account{Identities: []graph.Actor{b.Identity}}
		batch.change.Documents = append(batch.change.Documents, accountKeys.Put(identityOf(b.Identity), "", key))
	case a.Subject == nil:
	case *a.Subject == b.Subject:
		return false, nil
	case !batch.replace:
		return false, fault.New(fault.Conflict, "This account is bound to another subject. Give --replace to change that.")
	default:
		err = batch.signOutEverywhere(ctx, batch.change, a, nil)
	}
	err = cmp.Or(err, batch.bindSubject(ctx, batch.change, key, a, b.Subject))
	batch.change.Documents = append(batch.change.Documents, accounts.Put(key, "", *a))
	return true, err
}

// Bindings returns them all, one for each person of an account, by person.
func (s *Service) Bindings(ctx context.Context) (found []Binding, err error) {
	keys, err := subjects.Owned(ctx, s.site.Store, allSubjects)
	for _, key := range keys {
		a, err := accounts.Get(ctx, s.site.Store, *key)
		if err != nil {
			return nil, err
		} else if a == nil || a.Subject == nil {
			continue // It was unbound meanwhile.
		}
		for _, identity := range a.Identities {
			found = append(found, Binding{Identity: identity, Subject: *a.Subject})
		}
	}
	slices.SortFunc(found, func(a, b Binding) int { return cmp.Compare(a.Identity.Person, b.Identity.Person) })
	return found, err
}

const actUnbind = "unbindSingleSignOn"

// Unbind takes single sign-on from an account that the actor manages, and signs it out.
func (s *Service) Unbind(ctx context.Context, by, identity graph.Actor) error {
	return s.update(ctx, actUnbind, by, identity, func(state site.State, change *graph.Change) error {
		identity.Person = state.Resolve(identity.Person)
		if !by.Operator || !identity.Operator {
			if _, err := managed(view.For(state.World, by), identity.Person); err != nil {
				return err
			}
		}
		key, a, err := s.accountOf(ctx, identity)
		if err != nil {
			return err
		} else if a != nil && len(a.Identities) > 1 && !by.Operator {
			return errSharedAccount
		}
		return s.unbindAccount(ctx, change, key, a, nil)
	})
}

// Disconnect takes single sign-on from the caller's own account, and ends its other sign-ins. The
// password shows that they still have a way in.
func (s *Service) Disconnect(ctx context.Context, caller *Caller, password string) error {
	key, verified, err := s.confirmPassword(ctx, actUnbind, caller.Actor, password)
	if err != nil {
		return err
	}
	return s.update(ctx, actUnbind, caller.Actor, caller.Actor, func(_ site.State, change *graph.Change) error {
		a, err := s.unchanged(ctx, key, verified)
		if err != nil {
			return err
		}
		return s.unbindAccount(ctx, change, key, a, caller)
	})
}

func (s *Service) unbindAccount(ctx context.Context, change *graph.Change, key string, a *account, keep *Caller) error {
	if a == nil || a.Subject == nil {
		return fault.New(fault.Conflict, "This account has no single sign-on.")
	}
	a.unbind(change)
	change.Documents = append(change.Documents, accounts.Put(key, "", *a))
	return s.signOutEverywhere(ctx, change, a, keep)
}
