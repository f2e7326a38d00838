package apitest

import (
	"fmt"
	"io"
	"net/http"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/wardmesh/wardmesh/graph"
)

func (s *server) externals(kind string) (ids []string) {
	s.Helper()
	for _, id := range s.op.do(`{nodes(kind:%s){nodes{id}}}`, kind).all(".nodes.id") {
		if own, external := strings.CutPrefix(id, "partner:lake:"); external {
			ids = append(ids, own)
		}
	}
	return ids
}

func TestASitePublishesOnlyWhatItChooses(t *testing.T) {
	holder, home := partnered(t)
	shows := func(terms, want string) {
		t.Helper()
		home.terms("north", terms)
		holder.syncPartner("lake")
		if got := fmt.Sprint(holder.externals("INSTITUTION"), holder.externals("WARD"), holder.externals("STAFF"), holder.externals("PATIENT")); got != want {
			t.Errorf("with %s the holder has %s, want %s", terms, got, want)
		}
	}
	shows(``, "[L] [heart lung] [bruno emil malik zoe] []")
	shows(`published:["L"],publishedRoles:["Physician"]`, "[L] [heart lung secret] [bruno spy zoe] []")
	shows(`published:["zoe"]`, "[L] [heart] [zoe] []")
	shows(`published:[]`, "[] [] [] []")
	shows(`published:["lung"],publishedRoles:[]`, "[L] [lung] [bruno emil malik] []")

	holder.as("paula").do(`{search(text:"Bruno"){nodes{id partner}}}`).is(".nodes.id", "bruno "+bruno).is(".nodes.partner", "null lake")
	holder.as("amara").do(`{neighbourhood(focus:%q){groups{members{nodes{node{partner}}}}}}`, lungWard).is(".groups.members.nodes.node.partner", "lake lake lake lake")
	before := holder.op.do(`{changeFeed(fromNow:true){pageInfo{endCursor}}}`).get(".pageInfo.endCursor")
	holder.syncPartner("lake")
	holder.op.do(`{changeFeed(after:%q){nodes{id}}}`, before).is(".nodes.id", "")

	// What a site has from one partner, it never passes on.
	holder.terms("lake", `published:["A","B"]`)
	home.syncPartner("north")
	home.op.do(`{search(text:"Malik"){nodes{id}}}`).is(".nodes.id", "malik")
}

func TestNobodyHereSpeaksForAPartner(t *testing.T) {
	holder, _ := partnered(t)
	const own = "belongs to a partner site"
	for _, line := range []string{
		bruno + " memberOf ward Physician", bruno + " treats paula", "amara memberOf " + lungWard + " Physician", "paula admittedTo " + lungWard,
		"STAFF " + bruno, "STAFF partner:lake:new", "STAFF partner:other:new", `amara treats paula institution:"` + lakeside + `"`,
	} {
		holder.op.edit(line).refused("FORBIDDEN", own)
	}
	holder.as("admin").edit(bruno+" memberOf ward Physician").refused("FORBIDDEN", own)
	holder.op.edit("PATIENT partner:lake:rosa").refused("INVALID", "no patients")
	holder.op.edit("RECORD new paula "+lakeside+" labs").refused("INVALID", "holds and writes no records")
	holder.op.attempt(`endLink(id:%q){id}`, holder.op.do(`{links(node:%q){nodes{id}}}`, bruno).get(".nodes.id")).refused("FORBIDDEN", own)
	holder.op.attempt(`setRules(input:{institution:%q,open:true}){version}`, lakeside).refused("NOT_FOUND")
	holder.op.attempt(`addServiceAccount(name:"x",institution:%q,scopes:[CHECK]){token}`, lakeside).refused("NOT_FOUND")
	holder.op.attempt(`invite(person:%q){path}`, bruno).refused("FORBIDDEN", "sign in there")
	if _, err := holder.accounts.IssueToken(t.Context(), graph.Actor{Person: bruno}, day); err == nil {
		t.Error("a partner's specialist got a token here")
	}
	holder.as("amara").attempt(`startCollaboration(input:{patient:"paula",members:[{seat:"s",person:%q}],workflow:{name:"W",seats:[{key:"s",label:"S",role:"Physician"}],
		steps:[{key:"a",name:"A",team:["s"],permissions:[{key:"p",action:"read",segment:"imaging"}]}]}}){id}`, bruno).refused("FORBIDDEN", own)
	holder.as("paula").share(bruno, "xray", day, "delegable:true").refused("FORBIDDEN", "cannot pass it on")
}

func TestABadDirectoryIsRefusedAndTheEarlierOneStays(t *testing.T) {
	s := hospitals(t)
	var answer atomic.Value
	s.pairStandIn("lake", func(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, answer.Load().(string)) })
	s.terms("lake", `roles:[{name:"Arzt",countsAs:"Physician"}]`)
	const units = `{"id":"L","kind":"Institution","name":"L"},{"id":"w","kind":"Ward","name":"W","parent":"L"}`
	const good = `{"units":[` + units + `],"staff":[{"id":"amara","name":"Dr. Namesake","posts":[{"role":"Arzt","units":["w","L"]}]}]}`
	answer.Store(good)
	s.syncPartner("lake")
	s.op.do(`{node(id:"amara"){name}}`).is(".name", "Amara Name")
	for change, problem := range map[[2]string]string{
		{`"amara"`, `"partner:hill:carla"`}:            "is another site's",
		{`"amara"`, `"w"`}:                             "given twice",
		{`"Ward"`, `"Patient"`}:                        "no institution, ward or team",
		{`"Ward"`, `"Team"`}:                           "cannot change",
		{`"parent":"L"`, `"parent":"A"`}:               "not within",
		{`"parent":"L"`, `"parent":"w"`}:               "not within",
		{`["w","L"]`, `["ward","A"]`}:                  "not in one of its units",
		{`["w","L"]`, `[]`}:                            "not in one of its units",
		{`["w","L"]`, `["w","L"],"shift":{"end":"x"}`}: "not a time of day",
		{`Dr. Namesake`, `Dr.\nNamesake`}:              "line break",
		{`"name":"L"`, `"name":"L","timeZone":"Mars"`}: "Unknown time zone",
		{good, `<html>`}:                               "not that of a Wardmesh site",
		{good, `{}`}:                                   "lacks",
	} {
		answer.Store(strings.Replace(good, change[0], change[1], 1))
		s.op.attempt(`syncPartner(id:"lake"){id}`).refused("UNAVAILABLE", problem)
		s.op.do(`{partners{problem}}`).mentions(problem)
		s.op.do(`{node(id:"partner:lake:amara"){description}}`).is(".description", "Physician, L")
	}
	answer.Store(good)
	s.syncPartner("lake")
}
