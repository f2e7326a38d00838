package view

import (
	"time"

	"github.com/wardmesh/wardmesh/graph"
)

// TextEdit is the last change to a record's text. It is empty if nobody noted who made it.
type TextEdit struct {
	// Editor is nil unless it is a person whom the viewer knows. Name has words for the others too.
	Editor *Node
	Name   string
	At     time.Time
}

// IsEdited reports whether a record may hold words that are not its author's.
func (v *Viewer) IsEdited(record *graph.Record) bool {
	if edit := record.Edit; edit != nil {
		return edit.Mixed || record.Author != "" && v.Survivor(edit.By.Person) != record.Author
	}
	// An earlier release noted no editors. A record with a pointer came by an import, and so without a text.
	return record.Author != "" && (record.TextVersion > 1 || record.TextVersion == 1 && record.Pointer != "")
}

// LastEdit returns nil for a record that only its author has written, and to a viewer from whom the author is kept.
func (n *Node) LastEdit() *TextEdit {
	v, edit := n.viewer, n.record.Edit
	switch {
	case !v.IsEdited(n.record) || !n.ReadInFull() || n.record.Author != "" && n.Author() == nil:
		return nil
	case edit == nil:
		return &TextEdit{}
	}
	if editor := v.Node(v.Survivor(edit.By.Person)); editor != nil {
		return &TextEdit{Editor: editor, Name: Introduce(editor, nil), At: edit.At}
	}
	return &TextEdit{Name: v.Who(edit.By), At: edit.At}
}
