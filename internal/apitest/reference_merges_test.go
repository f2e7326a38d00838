package apitest

import (
	"slices"
	"time"
)

// refMerge remembers what moved and how it stood, so that it can move back.
type refMerge struct {
	duplicate, into string
	moved           []*string
	blocksBefore    int

	records     map[*refRecord]refRecord
	items       map[*refItem]refItem
	blocks      map[*refBlock]refSpan
	ceilings    map[*refLink]int
	defaultMode refDefaultMode
	// tookDeath is set if the chart has its death from the duplicate.
	tookDeath bool
	// reopened holds, for each record that the source had moved between the two, the patient whom it named.
	reopened map[*refRecord]string
	// choosers holds who has changed a record, a grant or the default mode of a patient's id since.
	choosers map[any][]string
}

// names reports whether a block is aimed at a person under any of their ids.
func (w *refWorld) names(b *refBlock, person string) bool {
	return person != b.patient && (w.chart(b.blocked) == w.chart(person) || w.chart(b.alsoBlocked) == w.chart(person))
}

// chart is the id under which someone is known now.
func (w *refWorld) chart(id string) string {
	if w.merged != nil && id == w.merged.duplicate {
		return w.merged.into
	}
	return id
}

func (w *refWorld) merge(duplicate, into string, t time.Time) {
	m := &refMerge{
		duplicate: duplicate, into: into, blocksBefore: len(w.blocks), defaultMode: w.defaultModes[into], choosers: map[any][]string{},
		records: map[*refRecord]refRecord{}, items: map[*refItem]refItem{}, blocks: map[*refBlock]refSpan{}, ceilings: map[*refLink]int{},
	}
	move := func(ids ...*string) {
		for _, id := range ids {
			if *id == duplicate {
				*id, m.moved = into, append(m.moved, id)
			}
		}
	}
	for _, r := range w.records {
		move(&r.patient, &r.author)
	}
	for _, l := range w.links {
		if m.ceilings[l] = l.ceiling; l.source != into && l.target != into {
			move(&l.source, &l.target, &l.drawingAgent)
		}
	}
	for _, g := range w.grants {
		if g.patient != into {
			move(&g.patient, &g.grantor.person)
		}
	}
	for _, b := range w.blocks {
		m.blocks[b] = b.refSpan
		move(&b.patient)
	}
	for _, e := range w.emergencies {
		move(&e.patient)
	}
	w.merged = m
	w.mergeImported(m, t)
	w.rememberFirstVersions()
	w.touchMoved(m, t)
}

// rememberFirstVersions comes before each change while a merge stands.
func (w *refWorld) rememberFirstVersions() {
	if w.merged == nil {
		return
	}
	for _, r := range w.records {
		if _, known := w.merged.records[r]; !known {
			w.merged.records[r] = *r
		}
	}
	for _, g := range w.grants {
		for _, item := range g.items {
			if _, known := w.merged.items[item]; !known {
				w.merged.items[item] = *item
			}
		}
	}
}

// chose notes who has changed something, if a merge stands.
func (w *refWorld) chose(person string, what any) {
	if w.merged != nil {
		w.merged.choosers[what] = append(w.merged.choosers[what], person)
	}
}

func (w *refWorld) unmerge(t time.Time) {
	m := w.merged
	w.rememberFirstVersions()
	for _, id := range m.moved {
		if *id == m.into {
			*id = m.duplicate
		}
	}
	w.merged = nil
	w.unmergeImported(m)
	w.reclose(m, t)
	for _, b := range slices.Clone(w.blocks[m.blocksBefore:]) {
		if b.blocked == m.into {
			b.alsoBlocked = m.duplicate
		}
		if b.patient == m.into {
			both := *b
			both.id, both.patient = "", m.duplicate
			w.blocks = append(w.blocks, &both)
		}
	}
	w.touchMoved(m, t)
}

// reclose takes back what anyone opened in the duplicate's chart, and what the duplicate's agents opened in the other.
func (w *refWorld) reclose(m *refMerge, t time.Time) {
	byStranger := func(what any) bool {
		return slices.ContainsFunc(m.choosers[what], func(person string) bool {
			return w.agentCeiling(person, m.into, t) == 0 && slices.ContainsFunc(w.links, func(l *refLink) bool {
				return l.relation == "actsFor" && l.source == person && slices.Contains(m.moved, &l.target)
			})
		})
	}
	for _, g := range w.grants {
		for _, item := range g.items {
			if old := m.items[item]; slices.Contains(m.moved, &g.patient) || g.patient == m.into && byStranger(g) {
				if item.witnessed = old.witnessed; item.approved {
					item.approved, item.sensitivity = old.approved, old.sensitivity
				}
			}
		}
	}
	for _, r := range w.records {
		if old, was := m.records[r], r.sensitivity; r.patient == m.duplicate || r.patient == m.into && byStranger(r) {
			if refLoosens(old.mode, r.mode) {
				r.mode = old.mode
			}
			r.sensitivity, r.sealed = max(old.sensitivity, was), old.sealed || r.sealed
			r.modeChosen, r.sensitivityChosen = old.modeChosen && r.mode == old.mode, old.sensitivityChosen && r.sensitivity == old.sensitivity
			w.askAgain(r, was, t)
		}
	}
	for b, span := range m.blocks {
		if b.patient == m.duplicate {
			b.refSpan = span
		}
	}
	for l, ceiling := range m.ceilings {
		if l.target == m.duplicate {
			l.ceiling = min(l.ceiling, ceiling)
		}
	}
	if old := m.defaultMode; byStranger(m.into) && (old.mode == "" || refLoosens(old.mode, w.defaultModes[m.into].mode)) {
		w.defaultModes[m.into] = old
	}
}

func refLoosens(earlier, mode string) bool {
	return earlier == "LOCAL" || earlier == "CONTROL" || mode == "PERMISSIVE"
}
