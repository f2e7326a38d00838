package model

import "time"

type TextEdit struct {
	Editor     Node
	EditorName *string
	At         *time.Time
}

func (r *Record) LastEdit() *TextEdit {
	edit := r.Node.LastEdit()
	if edit == nil {
		return nil
	}
	return &TextEdit{Editor: NewNode(edit.Editor), EditorName: Optional(edit.Name), At: Optional(edit.At)}
}
