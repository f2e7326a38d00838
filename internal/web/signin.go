package web

import (
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/auth"
	"github.com/wardmesh/wardmesh/internal/demo"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/sharing"
)

func (s *Server) addSignInRoutes(open, guarded *http.ServeMux) {
	open.Handle("GET /auth/state", route(s.state))
	open.Handle("POST /auth/sign-in", entrance(s.signIn))
	open.Handle("POST /auth/invitation", entrance(s.invitation))
	open.Handle("POST /auth/accept", entrance(s.accept))
	open.Handle("POST /auth/pass", entrance(s.redeemPass))
	open.Handle("POST /auth/sso/begin", entrance(s.beginSignOn))
	open.Handle("GET "+callbackPath, route(handOverToApp))
	open.Handle("POST /auth/sso/finish", entrance(s.finishSignOn))
	guarded.Handle("POST /auth/sso/connect", route(s.connectSignOn))
	guarded.Handle("POST /auth/active", route(s.active))
	guarded.Handle("POST /auth/sign-out", route(s.signOut))
	guarded.Handle("POST /auth/act-as", route(s.actAs))
}

type signInForm struct {
	auth.Proof
	Code, Name string
}

func (s *Server) signIn(w http.ResponseWriter, r *http.Request) error {
	form, err := readJSON[signInForm](w, r)
	if err != nil {
		return err
	}
	secret, err := s.Accounts.SignIn(r.Context(), form.Proof)
	return admitted(w, r, secret, err)
}

func (s *Server) accept(w http.ResponseWriter, r *http.Request) error {
	form, err := readJSON[signInForm](w, r)
	if err != nil {
		return err
	}
	secret, err := s.Accounts.Accept(r.Context(), form.Code, form.Proof)
	return admitted(w, r, secret, err)
}

func (s *Server) redeemPass(w http.ResponseWriter, r *http.Request) error {
	form, err := readJSON[signInForm](w, r)
	if err != nil {
		return err
	}
	var secret auth.Secret
	err = s.Accounts.GuessPass(r.Context(), func() error {
		bearer, length, err := sharing.New(s.Site).RedeemPass(r.Context(), form.Code, form.Name)
		if err == nil {
			secret, err = s.Accounts.SignInBearer(r.Context(), bearer, length)
		}
		return err
	})
	return withCookie(w, r, secret, err)
}

type timeLeft struct {
	Seconds       float64 `json:"seconds"`
	AtMostSeconds float64 `json:"atMostSeconds"`
	IdleSeconds   float64 `json:"idleSeconds"`
}

func inSeconds(t auth.TimeLeft) *timeLeft {
	return &timeLeft{t.Left.Seconds(), t.AtMost.Seconds(), t.Idle.Seconds()}
}

func (s *Server) active(w http.ResponseWriter, r *http.Request) error {
	form, err := readJSON[struct{ SecondsAgo uint32 }](w, r)
	if err != nil {
		return err
	}
	left, err := s.Accounts.NoteActivity(r.Context(), auth.CallerOf(r.Context()), time.Duration(form.SecondsAgo)*time.Second)
	if err != nil {
		return err
	}
	return reply(w, inSeconds(left))
}

func (s *Server) signOut(w http.ResponseWriter, r *http.Request) error {
	return withCookie(w, r, auth.Secret{}, s.Accounts.SignOut(r.Context(), auth.CallerOf(r.Context())))
}

func (s *Server) actAs(w http.ResponseWriter, r *http.Request) error {
	actor, err := readJSON[graph.Actor](w, r)
	if err != nil {
		return err
	}
	secret, err := s.Accounts.ActAs(r.Context(), auth.CallerOf(r.Context()), actor)
	return withCookie(w, r, secret, err)
}

func (s *Server) invitation(w http.ResponseWriter, r *http.Request) error {
	form, err := readJSON[signInForm](w, r)
	if err != nil {
		return err
	}
	invited, err := s.Accounts.Invited(r.Context(), form.Code)
	if err != nil {
		return err
	}
	state, err := s.Site.Current(r.Context())
	if err != nil {
		return err
	}
	who := describe(state.World, invited.Identity)
	return reply(w, map[string]any{"name": who.Name, "operator": who.Operator, "username": invited.Username, "hasAccount": invited.HasAccount()})
}

// identity is someone whom a sign-in may act as.
type identity struct {
	Operator        bool   `json:"operator"`
	Person          string `json:"person"`
	Name            string `json:"name"`
	Kind            string `json:"kind"`
	Role            string `json:"role"`
	RoleLabel       string `json:"roleLabel"`
	Institution     string `json:"institution"`
	InstitutionName string `json:"institutionName"`
	Current         bool   `json:"current"`
}

func describe(w access.World, actor graph.Actor) identity {
	who := identity{Operator: actor.Operator, Person: actor.Person, Role: actor.Role, Institution: actor.Institution, Name: "Operator"}
	if person := w.Graph.Vertex(actor.Person); person != nil {
		who.Name, who.Kind = person.Name, strings.ToUpper(string(person.Kind))
	}
	if pass := w.PassOf(actor.Person); pass != nil {
		who.Name, who.Kind = pass.Bearer, "BEARER"
	}
	if role, institution := w.Ontology.Roles.Get(actor.Role), w.Graph.Vertex(actor.Institution); role != nil && institution != nil {
		who.RoleLabel, who.InstitutionName = role.Label, institution.Name
	}
	return who
}

func (s *Server) state(w http.ResponseWriter, r *http.Request) error {
	type demoState struct {
		Personas []demo.Persona `json:"personas"`
		// Sites is set in the federated demo.
		Sites []demo.Place `json:"sites,omitempty"`
	}
	answer := struct {
		SignedIn   bool       `json:"signedIn"`
		Identities []identity `json:"identities"`
		TimeLeft   *timeLeft  `json:"timeLeft"`
		// SingleSignOn is the provider's name.
		SingleSignOn *string    `json:"singleSignOn"`
		Demo         *demoState `json:"demo"`
	}{Identities: []identity{}}
	if provider := s.Accounts.Provider; provider != nil {
		answer.SingleSignOn = &provider.Name
	}
	if s.Demo != nil {
		answer.Demo = &demoState{s.Demo.Personas(), s.Demo.Places()}
	}
	caller, err := s.caller(r)
	if fault.Is(err, fault.Unauthenticated) {
		return reply(w, answer)
	} else if err != nil {
		return err
	}
	state, err := s.Site.Current(r.Context())
	if err != nil {
		return err
	}
	choices, err := s.Accounts.Choices(r.Context(), state.World, caller)
	if err != nil {
		return err
	}
	if !slices.Contains(choices, caller.Actor) {
		choices = append(choices, caller.Actor) // Its role has ended since the sign-in.
	}
	answer.SignedIn, answer.TimeLeft = true, inSeconds(s.Accounts.TimeLeft(caller))
	for _, actor := range choices {
		who := describe(state.World, actor)
		who.Current = actor == caller.Actor
		answer.Identities = append(answer.Identities, who)
	}
	return reply(w, answer)
}
