package pacs

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"iter"
	"maps"
	"net"
	"net/http"
	"net/url"
	"reflect"
	"strconv"
	"strings"
	"sync/atomic"
	"time"

	"golang.org/x/oauth2"
	"golang.org/x/oauth2/clientcredentials"

	"github.com/wardmesh/wardmesh/internal/dicom"
)

// Client asks one archive. Its errors name neither the archive's address nor what was asked.
type Client struct {
	archive Archive
	// tokens is replaced when the archive refuses one.
	tokens atomic.Pointer[oauth2.TokenSource]
	// patience is how long the archive may fall silent within an answer.
	patience time.Duration
}

var transport = func() *http.Transport {
	t := http.DefaultTransport.(*http.Transport).Clone()
	// Orthanc gathers a whole study before it answers.
	t.ResponseHeaderTimeout, t.MaxIdleConnsPerHost = 5*time.Minute, 32
	// Orthanc would gzip each frame, which takes several times as long as sending it.
	t.DisableCompression = true
	return t
}()

// A redirect could lead to another study, or take the credentials elsewhere.
func stayHere(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }

func newClient(archive Archive) *Client {
	c := &Client{archive: archive, patience: transport.ResponseHeaderTimeout}
	c.forgetToken()
	return c
}

func (c *Client) forgetToken() {
	config := clientcredentials.Config{ClientID: c.archive.User, ClientSecret: c.archive.Secret, TokenURL: c.archive.TokenURL, Scopes: strings.Fields(c.archive.Scope)}
	direct := &http.Client{Transport: transport, CheckRedirect: stayHere, Timeout: 30 * time.Second}
	c.tokens.Store(new(config.TokenSource(context.WithValue(context.Background(), oauth2.HTTPClient, direct))))
}

// Refusal is an answer of the archive's other than a success.
type Refusal int

func (r Refusal) Error() string {
	switch {
	case r == http.StatusUnauthorized || r == http.StatusForbidden:
		return "the archive refuses the credentials"
	case r == http.StatusNotFound:
		return "the archive has no such route (Orthanc's address ends in /dicom-web, dcm4chee's in /dcm4chee-arc/aets/AET/rs)"
	case r/100 == 3:
		return "the archive redirects, and redirects are not followed"
	}
	return fmt.Sprintf("the archive answers with status %d", int(r))
}

// Orthanc does not decode the commas of a viewport.
var plainQuery = strings.NewReplacer("+", "%20", "%2C", ",")

// Get returns a successful response, which the caller closes. The path starts with a slash.
func (c *Client) Get(ctx context.Context, path string, query url.Values, accept string) (*http.Response, error) {
	ctx, cancel := context.WithCancel(ctx)
	response, err := c.send(ctx, path, query, accept)
	// A token can end before its time, as when its service restarts, and some state no time.
	if errors.Is(err, Refusal(http.StatusUnauthorized)) && c.archive.TokenURL != "" {
		c.forgetToken()
		response, err = c.send(ctx, path, query, accept)
	}
	if err != nil {
		cancel()
		return nil, err
	}
	response.Body = impatient{response.Body, c.patience, cancel}
	return response, nil
}

// impatient gives up on an answer that stalls, which would otherwise end an archive's syncing for good.
type impatient struct {
	body     io.ReadCloser
	patience time.Duration
	cancel   func()
}

func (i impatient) Read(p []byte) (int, error) {
	defer time.AfterFunc(i.patience, i.cancel).Stop()
	return i.body.Read(p)
}

func (i impatient) Close() error {
	defer i.cancel()
	return i.body.Close()
}

func (c *Client) send(ctx context.Context, path string, query url.Values, accept string) (*http.Response, error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, c.archive.URL+path, nil)
	if err != nil {
		return nil, withoutAddress(err)
	}
	request.URL.RawQuery = plainQuery.Replace(query.Encode())
	request.Header.Set("Accept", accept)
	if c.archive.TokenURL != "" {
		token, err := (*c.tokens.Load()).Token()
		if _, refused := errors.AsType[*oauth2.RetrieveError](err); refused {
			return nil, errors.New("the token service refuses the client's credentials")
		} else if err != nil {
			return nil, errors.New("the token service gives no token")
		}
		token.SetAuthHeader(request)
	} else if c.archive.User != "" {
		request.SetBasicAuth(c.archive.User, c.archive.Secret)
	}
	response, err := (&http.Client{Transport: transport, CheckRedirect: stayHere}).Do(request)
	if err != nil {
		return nil, withoutAddress(err)
	}
	// 206 says that some instances are missing, and is passed on.
	if response.StatusCode/100 != 2 {
		_ = response.Body.Close()
		return nil, Refusal(response.StatusCode)
	}
	return response, nil
}

func withoutAddress(err error) error {
	cause := "the connection failed"
	if _, unknown := errors.AsType[*net.DNSError](err); unknown {
		cause = "its name is not known"
	} else if failure, ok := errors.AsType[net.Error](err); ok && failure.Timeout() {
		cause = "it took too long"
	} else if strings.Contains(err.Error(), "x509:") {
		cause = "its certificate is not trusted"
	}
	return errors.New("the archive cannot be reached: " + cause)
}

var errNotDICOM = errors.New("the archive's answer is not whole DICOM JSON")

// Rows yields the data sets of one answer, one at a time.
func (c *Client) Rows(ctx context.Context, path string, query url.Values) iter.Seq2[dicom.Dataset, error] {
	return func(yield func(dicom.Dataset, error) bool) {
		if _, err := c.page(ctx, path, query, func(row dicom.Dataset) bool { return yield(row, nil) }); err != nil {
			yield(nil, err)
		}
	}
}

// page reports whether the archive says that it has more.
func (c *Client) page(ctx context.Context, path string, query url.Values, take func(dicom.Dataset) bool) (more bool, err error) {
	response, err := c.Get(ctx, path, query, "application/dicom+json")
	if err != nil {
		return false, err
	}
	defer func() { _ = response.Body.Close() }()
	decoder := json.NewDecoder(response.Body)
	if start, err := decoder.Token(); errors.Is(err, io.EOF) && response.StatusCode == http.StatusNoContent {
		return false, nil
	} else if start != json.Delim('[') {
		return false, errNotDICOM
	}
	for decoder.More() {
		var row dicom.Dataset
		if decoder.Decode(&row) != nil {
			return false, errNotDICOM
		}
		if !take(row) {
			return false, nil
		}
	}
	if _, err := decoder.Token(); err != nil {
		return false, errNotDICOM
	}
	_, _ = io.Copy(io.Discard, response.Body) // Frees the connection for the next request.
	// Other warnings have the code 299 too, such as that fuzzy matching is not supported.
	warnings := strings.ToLower(strings.Join(response.Header.Values("Warning"), " "))
	return strings.Contains(warnings, "additional results") || strings.Contains(warnings, "maximum"), nil
}

// Search yields every match, over as many pages as the archive needs. With a limit in the query it
// asks on until a page is empty, since some archives cut a page short without a word.
func (c *Client) Search(ctx context.Context, path string, query url.Values) iter.Seq2[dicom.Dataset, error] {
	return func(yield func(dicom.Dataset, error) bool) {
		query := maps.Clone(query)
		var first dicom.Dataset
		for offset, wanted := 0, true; ; query.Set("offset", strconv.Itoa(offset)) {
			start, stuck := offset, false
			more, err := c.page(ctx, path, query, func(row dicom.Dataset) bool {
				if offset == start {
					stuck, first = reflect.DeepEqual(first, identity(row)), identity(row)
				}
				offset++
				wanted = stuck || yield(row, nil)
				return wanted && !stuck
			})
			if stuck {
				err = errors.New("the archive gives the same page whatever the offset")
			}
			if err != nil {
				yield(nil, err)
			}
			if err != nil || !wanted || offset == start || !more && !query.Has("limit") {
				return
			}
		}
	}
}

func identity(row dicom.Dataset) dicom.Dataset {
	kept := dicom.Dataset{}
	for _, tag := range []dicom.Tag{dicom.PatientID, dicom.StudyInstanceUID, dicom.SeriesInstanceUID, dicom.SOPInstanceUID} {
		kept.Set(tag, "LO", row.Texts(tag)...)
	}
	return kept
}

func (c *Client) probe(ctx context.Context) error {
	ctx, cancel := context.WithTimeout(ctx, 30*time.Second)
	defer cancel()
	_, err := c.page(ctx, "/studies", url.Values{"limit": {"1"}}, func(dicom.Dataset) bool { return false })
	return err
}
