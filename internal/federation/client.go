package federation

import (
	"bytes"
	"context"
	"crypto/tls"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"time"

	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/ingest"
)

const (
	// patience is how long a partner has for an answer, other than images.
	patience  = 8 * time.Second
	maxAnswer = 16 << 20
)

// client follows no redirect, which would take an assertion elsewhere.
var client = func() *http.Client {
	t := http.DefaultTransport.(*http.Transport).Clone()
	t.DialContext = (&net.Dialer{Timeout: patience / 2, KeepAlive: 30 * time.Second}).DialContext
	t.TLSHandshakeTimeout, t.MaxIdleConnsPerHost, t.DisableCompression = patience/2, 32, true
	return &http.Client{Transport: t, CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }}
}()

// rejection is a partner's refusal of this site, rather than of what was asked.
type rejection struct{ error }

func (r rejection) Unwrap() error { return r.error }

func isRejection(err error) bool {
	_, is := errors.AsType[rejection](err)
	return is
}

func unreachable(p *Partner, cause string) error {
	return fault.New(fault.Unavailable, "%s is unreachable: %s.", p.Name, cause)
}

// causeOf never quotes an error, which may hold the address of a study.
func causeOf(err error) string {
	if _, untrusted := errors.AsType[*tls.CertificateVerificationError](err); untrusted {
		return "its certificate is not trusted"
	} else if _, unknown := errors.AsType[*net.DNSError](err); unknown {
		return "its name cannot be looked up"
	} else if failure, ok := errors.AsType[net.Error](err); ok && failure.Timeout() {
		return "it does not answer in time"
	}
	return "the connection failed"
}

// send returns a success, or a 406, whose body the caller closes.
func (s *Service) send(ctx context.Context, c call, method, target string, body []byte, header http.Header) (*http.Response, error) {
	r, err := http.NewRequestWithContext(ctx, method, c.to.Address+target, bytes.NewReader(body)) //nolint:gosec // The operator chose the address, and target is below Root.
	if err != nil {
		return nil, fault.New(fault.Invalid, "This is not an address that can be passed on.")
	}
	token, err := c.sign(requestOf(method, r.URL.RequestURI(), body), s.clock())
	if err != nil {
		return nil, err
	}
	r.Header = header
	r.Header.Set("Authorization", "Bearer "+token)
	response, err := client.Do(r) //nolint:gosec // As above.
	switch {
	case err != nil && errors.Is(context.Cause(ctx), context.Canceled):
		return nil, ctx.Err()
	case err != nil:
		return nil, s.contact(c.to).note(ctx, unreachable(c.to, causeOf(errors.Join(context.Cause(ctx), err))))
	case response.StatusCode/100 == 2 || response.StatusCode == http.StatusNotAcceptable:
		return response, s.contact(c.to).note(ctx, nil)
	}
	defer func() { _ = response.Body.Close() }()
	refusal, troubled := refusalOf(c.to, response)
	if troubled {
		return nil, s.contact(c.to).note(ctx, refusal)
	}
	return nil, refusal
}

// refusalOf takes a partner's words as text. Its 401 must not pass for the end of the caller's own sign-in.
func refusalOf(p *Partner, response *http.Response) (refusal error, troubled bool) { //nolint:revive // The error is the result.
	var answer struct {
		Error struct {
			Code    fault.Code
			Message string
		}
	}
	_ = json.NewDecoder(io.LimitReader(response.Body, 64<<10)).Decode(&answer) // Without a code, it is not from Wardmesh.
	message := fmt.Sprintf("%.500s", ingest.Tidy(answer.Error.Message))
	switch code := answer.Error.Code; code {
	case fault.Unauthenticated:
		return rejection{fault.New(fault.Unavailable, "%s does not accept this site. It says: %s", p.Name, message)}, true
	case fault.NotFound, fault.Forbidden, fault.PolicyRefused, fault.Invalid, fault.Conflict, fault.LimitExceeded, fault.Unavailable:
		said := &fault.Error{Code: code, Message: p.Name + " says: " + message}
		if response.StatusCode == http.StatusTooManyRequests {
			said.RetryAfter = time.Second
		}
		return said, false
	}
	return unreachable(p, fmt.Sprintf("its address answers with status %d", response.StatusCode)), true
}

// post asks one of a partner's endpoints.
func (s *Service) post(ctx context.Context, c call, path string, question, answer any) error {
	leave, err := s.calls.Take(c.to.ID)
	if err != nil {
		return err
	}
	defer leave()
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	body, err := json.Marshal(question)
	if err != nil {
		return err
	}
	response, err := s.send(ctx, c, http.MethodPost, path, body, http.Header{"Content-Type": {"application/json"}})
	if err != nil {
		return err
	}
	defer func() { _ = response.Body.Close() }()
	body, err = io.ReadAll(io.LimitReader(response.Body, maxAnswer))
	switch {
	case errors.Is(ctx.Err(), context.Canceled):
		return ctx.Err()
	case err != nil:
		return s.contact(c.to).note(ctx, unreachable(c.to, causeOf(err)))
	case response.StatusCode != http.StatusOK || json.Unmarshal(body, answer) != nil:
		return s.contact(c.to).note(ctx, unreachable(c.to, "its answer is too long, or is not that of a Wardmesh site"))
	}
	return nil
}
