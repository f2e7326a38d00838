package apitest

import (
	"fmt"
	"strings"
)

// hiddenWorkflow has one seat, and one step with a permission on the record that is put in and another on the notes.
func hiddenWorkflow(record string) string {
	return fmt.Sprintf(`{name:"Review",seats:[{key:"reader",role:"Physician"}],steps:[{key:"read",team:["reader"],permissions:[{action:"read",%s},{action:"update",segment:"notes"}]}]}`, record)
}

func init() {
	hiddenParts = append(hiddenParts, hiddenPart{
		calls: strings.NewReplacer("NAMING", hiddenWorkflow("record:$record"), "PLAIN", hiddenWorkflow("")).Replace(`
			collaboration(id:$collaboration)
			collaborations(current:false)
			collaborations(patient:$patient)
			mySteps
			workflowTemplates
			workflowTemplates(institution:$institution)
			workloads(institution:$institution)
			previewCollaboration(input:{patient:$patient,template:$template,members:[{seat:"reader",person:$member,institution:$institution}]})
			previewCollaboration(input:{patient:$patient,workflow:NAMING,members:[{seat:"reader",person:"chief"}]})
			startCollaboration(input:{patient:$patient,template:$template,members:[{seat:"reader",person:$member,institution:$institution}]})
			startCollaboration(input:{patient:$patient,workflow:NAMING,members:[{seat:"reader",person:"chief"}]})
			joinStep(collaboration:$collaboration,step:"read")
			actInStep(collaboration:$collaboration,step:"read",permission:"1")
			actInStep(collaboration:$collaboration,step:"read",permission:"2",record:$record,text:"Amended")
			actInStep(collaboration:$collaboration,step:"read",permission:"1",waive:true)
			stepRecords(collaboration:$collaboration,step:"read",permission:"1")
			leaveStep(collaboration:$collaboration,step:"read")
			signOffStep(collaboration:$collaboration,step:"read")
			replaceMember(collaboration:$collaboration,member:{seat:"reader",person:$member,institution:$institution})
			cancelCollaboration(id:$collaboration)
			saveWorkflowTemplate(institution:$institution,workflow:NAMING)
			saveWorkflowTemplate(id:$template,workflow:PLAIN)
			deleteWorkflowTemplate(id:$template)`),
		plainText: "label permission relaxed seat seats step strict team",
		// The last two matter only to a member at work, whom the tests of duties ask.
		idle: "saveWorkflowTemplate.workflow.steps.permissions.record actInStep.record stepRecords.collaboration",
		public: func(s *server) hiddenIDs {
			s.add(`INSTITUTION C; STAFF deputy; deputy memberOf other Physician`)
			return hiddenIDs{"template": hiddenTemplateOf(s, "A"), "member": "deputy"}
		},
		secret: func(s *server, secrets hiddenSecrets) {
			id := s.as("amara").change(`startCollaboration(input:{patient:"zelda",workflow:%s,members:[{seat:"reader",person:"chief"}]}){id}`, hiddenWorkflow("")).get(".id")
			s.as("zelda").answer(id, true).refused("")
			s.as("chief").change(`joinStep(collaboration:%q,step:"read"){id}`, id)
			secrets.own["collaboration"] = id
			secrets.byVariable["collaboration"] = []string{id, secrets.own["grant"]}
			secrets.byVariable["grant"] = append(secrets.byVariable["grant"], id)
			secrets.byVariable["template"] = []string{hiddenTemplateOf(s, "C")}
		},
	})
}

func hiddenTemplateOf(s *server, institution string) string {
	return s.op.change(`saveWorkflowTemplate(institution:%q,workflow:%s){id}`, institution, hiddenWorkflow("")).get(".id")
}
