// Package cedar answers the workload with cedar-go, from entities in memory.
package cedar

import (
	"context"
	"errors"
	"strings"
	"sync/atomic"
	"time"

	"github.com/cedar-policy/cedar-go"

	"github.com/wardmesh/wardmesh/bench/engine"
	"github.com/wardmesh/wardmesh/internal/workload"
)

// One policy, since Cedar evaluates every policy but stops early within one. A grant is a tag on
// its record, from the grantee's id to its end.
const policy = `
permit (principal, action == Action::"read", resource)
when {
	resource.patient.ward == principal.ward ||
	resource.patient.physician == principal ||
	(resource.hasTag(principal.id) && context.now < resource.getTag(principal.id))
}
unless { resource.patient has blocked && resource.patient.blocked.contains(principal) };`

var read = cedar.NewEntityUID("Action", "read")

type authorizer struct {
	policies       *cedar.PolicySet
	entities       cedar.EntityMap
	staff, records []string
	latest         atomic.Pointer[moment]
}

// moment is the context of all requests within a millisecond, which is Cedar's finest time.
type moment struct {
	millis  int64
	context cedar.Record
}

// Open implements engine.Open.
func Open(context.Context, string) (engine.Engine, error) {
	policies, err := cedar.NewPolicySetFromBytes("read.cedar", []byte(policy))
	if err != nil {
		return nil, err
	}
	return &authorizer{policies: policies}, nil
}

func uid(kind cedar.EntityType, id string) cedar.EntityUID {
	return cedar.NewEntityUID(kind, cedar.String(id))
}

func (a *authorizer) Load(_ context.Context, region *workload.Region) error {
	// All references to an entity share one value, which saves memory and cache misses.
	shared := map[string]cedar.Value{}
	ref := func(kind cedar.EntityType, id string) cedar.Value {
		if shared[id] == nil {
			shared[id] = uid(kind, strings.Clone(id))
		}
		return shared[id]
	}
	a.entities = make(cedar.EntityMap, len(region.Staff)+len(region.Patients)+len(region.Records))
	add := func(self cedar.Value, attributes, tags cedar.RecordMap) string {
		key := self.(cedar.EntityUID)
		a.entities[key] = cedar.Entity{UID: key, Attributes: cedar.NewRecord(attributes), Tags: cedar.NewRecord(tags)}
		return string(key.ID)
	}
	for _, s := range region.Staff {
		attributes := cedar.RecordMap{"id": cedar.String(strings.Clone(s.ID)), "ward": ref("Ward", s.Ward)}
		a.staff = append(a.staff, add(ref("Staff", s.ID), attributes, nil))
	}
	blocked := map[string][]cedar.Value{}
	for _, b := range region.Blocks {
		blocked[b.Patient] = append(blocked[b.Patient], ref("Staff", b.Staff))
	}
	for _, p := range region.Patients {
		attributes := cedar.RecordMap{"ward": ref("Ward", p.Ward), "physician": ref("Staff", p.Physician)}
		if staff, found := blocked[p.ID]; found {
			attributes["blocked"] = cedar.NewSet(staff...)
		}
		add(ref("Patient", p.ID), attributes, nil)
	}
	grants := map[string]cedar.RecordMap{}
	for _, g := range region.Grants {
		if grants[g.Record] == nil {
			grants[g.Record] = cedar.RecordMap{}
		}
		grants[g.Record][cedar.String(strings.Clone(g.Staff))] = cedar.NewDatetime(g.Until)
	}
	for _, r := range region.Records {
		attributes := cedar.RecordMap{"patient": ref("Patient", r.Patient)}
		a.records = append(a.records, add(uid("Record", strings.Clone(r.ID)), attributes, grants[r.ID]))
	}
	return nil
}

func (a *authorizer) now() cedar.Record {
	millis, latest := time.Now().UnixMilli(), a.latest.Load()
	if latest == nil || latest.millis != millis {
		latest = &moment{millis, cedar.NewRecord(cedar.RecordMap{"now": cedar.NewDatetimeFromMillis(millis)})}
		a.latest.Store(latest)
	}
	return latest.context
}

func (a *authorizer) reads(staff, record string, now cedar.Record) (bool, error) {
	request := cedar.Request{Principal: uid("Staff", staff), Action: read, Resource: uid("Record", record), Context: now}
	decision, diagnostic := cedar.Authorize(a.policies, a.entities, request)
	if len(diagnostic.Errors) > 0 {
		return false, errors.New(diagnostic.Errors[0].String())
	}
	return decision == cedar.Allow, nil
}

func (a *authorizer) Check(_ context.Context, staff, record string) (bool, error) {
	return a.reads(staff, record, a.now())
}

func (a *authorizer) Records(_ context.Context, staff string) ([]string, error) {
	now := a.now()
	return filter(a.records, func(record string) (bool, error) { return a.reads(staff, record, now) })
}

func (a *authorizer) Readers(_ context.Context, record string) ([]string, error) {
	now := a.now()
	return filter(a.staff, func(staff string) (bool, error) { return a.reads(staff, record, now) })
}

// filter checks every candidate, as Cedar has no list query.
func filter(candidates []string, allows func(string) (bool, error)) (ids []string, _ error) {
	for _, id := range candidates {
		allowed, err := allows(id)
		if err != nil {
			return nil, err
		}
		if allowed {
			ids = append(ids, id)
		}
	}
	return ids, nil
}

func (*authorizer) Close() error { return nil }
