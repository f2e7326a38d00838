package notify

import "github.com/wardmesh/wardmesh/internal/view"

// Replaced tells a member of a collaboration that their seat went to someone else.
const Replaced Kind = "replaced"

// ofReplaced names only the work, since its reader may no longer follow the collaboration.
func (e *Event) ofReplaced(v *view.Viewer) Notice {
	name := v.FormerSeat(e.About)
	if name == "" {
		return Notice{}
	}
	return Notice{Text: "Your seat in “" + name + "” was given to someone else. That ended your duties in it, and the access that came with them."}
}
