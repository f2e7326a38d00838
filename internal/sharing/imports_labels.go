package sharing

import (
	"path"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
)

// privilegedCare is the sensitivity of what has a label or a modifier that is not known.
const privilegedCare = 4

// sourceOf returns a copy of what imports have noted of a record. Where they have noted nothing, a
// raised sensitivity that the patient did not choose is taken for the work of a label.
func sourceOf(record *graph.Record) *graph.Source {
	switch {
	case record.Source != nil:
		return new(*record.Source)
	case record.Sensitivity >= privilegedCare && !record.SensitivityChosen:
		return &graph.Source{Level: record.Sensitivity}
	}
	return &graph.Source{}
}

// unrestrict takes back what an unknown label alone has done to a record. The caller applies the labels again.
func unrestrict(record *graph.Record) {
	if record.Source == nil || record.Source.Unrestricted == 0 {
		return
	}
	if record.Sensitivity == privilegedCare && !record.SensitivityChosen {
		record.Sensitivity = record.Source.Unrestricted
	}
	record.Source = sourceOf(record)
	record.Source.Unrestricted = 0
}

// raise lifts a record's sensitivity, unless the patient has chosen it.
func raise(record *graph.Record, level int) {
	if !record.SensitivityChosen {
		record.Sensitivity = max(record.Sensitivity, level)
	}
}

// restrictBy adds to a record all that another description of it restricts, and takes nothing off.
func restrictBy(record, other *graph.Record) {
	unrestrict(record)
	record.Retracted = record.Retracted || other.Retracted
	if raise(record, other.Sensitivity); other.Source == nil {
		return
	}
	source, more := sourceOf(record), other.Source
	source.Level, source.Withholds, source.Unclear = max(source.Level, more.Level), source.Withholds || more.Withholds, source.Unclear || more.Unclear
	source.Within, source.Parts, source.Keys = union(source.Within, more.Within), union(source.Parts, more.Parts), union(source.Keys, more.Keys)
	source.UnknownLabels, record.Source = more.UnknownLabels, source
}

func union(a, b []string) []string {
	return slices.Compact(slices.Sorted(slices.Values(slices.Concat(a, b))))
}

// cover is what the labels of a record, and of all that it belongs to, call for.
type cover struct {
	level              int
	withholds, unknown bool
}

func (c cover) with(other cover) cover {
	return cover{max(c.level, other.level), c.withholds || other.withholds, c.unknown || other.unknown}
}

// coversOf passes the labels of one chart's records on to whatever belongs to them.
func coversOf(chart []*graph.Record) map[string]cover {
	covers := map[string]cover{}
	var labelled []*graph.Record
	for _, record := range chart {
		source := sourceOf(record)
		if own := (cover{source.Level, source.Withholds, len(source.UnknownLabels) > 0}); own != (cover{}) {
			covers[record.ID], labelled = own, append(labelled, record)
		}
	}
	if len(labelled) == 0 {
		return covers
	}
	parts := partsOf(chart)
	for queue := labelled; len(queue) > 0; queue = queue[1:] {
		for _, part := range parts[queue[0].ID] {
			if more := covers[part.ID].with(covers[queue[0].ID]); more != covers[part.ID] {
				covers[part.ID], queue = more, append(queue, part)
			}
		}
	}
	return covers
}

// partsOf returns, by a record's id, the records of the chart that belong to it directly.
func partsOf(chart []*graph.Record) map[string][]*graph.Record {
	named, parts := map[string][]*graph.Record{}, map[string][]*graph.Record{}
	for _, record := range chart {
		for _, handle := range append([]string{record.ID, path.Base(record.ID)}, sourceOf(record).Keys...) {
			named[handle] = append(named[handle], record)
		}
	}
	for _, record := range chart {
		if record.Source == nil {
			continue
		}
		for _, handle := range record.Source.Within {
			for _, whole := range named[handle] {
				parts[whole.ID] = append(parts[whole.ID], record)
			}
		}
		for _, handle := range record.Source.Parts {
			parts[record.ID] = append(parts[record.ID], named[handle]...)
		}
	}
	return parts
}

// applyCover gives a record what the labels over it call for.
func (d *draft) applyCover(record *graph.Record, c cover) {
	unrestrict(record)
	raise(record, c.level)
	if unknown := c.unknown || record.Source != nil && record.Source.Unclear; unknown && record.Sensitivity < privilegedCare && !record.SensitivityChosen {
		record.Source = sourceOf(record)
		record.Source.Unrestricted, record.Sensitivity = record.Sensitivity, privilegedCare
	}
	if c.withholds && record.Withholding == nil && !record.Private {
		record.Withholding = &graph.Withholding{Since: d.Now}
	}
}

// edits holds the copies of records that are being changed, in the order of their first change.
type edits struct {
	byID  map[string]*graph.Record
	order []*graph.Record
}

func (e *edits) add(record *graph.Record) *graph.Record {
	if e.byID == nil {
		e.byID = map[string]*graph.Record{}
	}
	if earlier := e.byID[record.ID]; earlier != nil {
		*earlier = *record
		return earlier
	}
	e.byID[record.ID], e.order = record, append(e.order, record)
	return record
}

// of returns the copy of a stored record, and makes one if there is none yet.
func (e *edits) of(stored *graph.Record) *graph.Record {
	if record := e.byID[stored.ID]; record != nil {
		return record
	}
	return e.add(new(*stored))
}

// passLabelsOn applies the labels in each chart that has an edited record. Stored records that this
// changes join the edits, so it does not matter in which import a label and its parts have come.
func (d *draft) passLabelsOn(e *edits) {
	charts := map[string][]*graph.Record{}
	var patients []string
	for _, record := range e.order {
		if charts[record.Patient] == nil {
			patients = append(patients, record.Patient)
		}
		charts[record.Patient] = append(charts[record.Patient], record)
	}
	for _, patient := range patients {
		chart := charts[patient]
		if stored := d.Graph.Vertex(patient); stored != nil {
			chart = append(chart, slices.DeleteFunc(slices.Clone(stored.Records), func(r *graph.Record) bool { return e.byID[r.ID] != nil })...)
		}
		covers := coversOf(chart)
		for _, record := range chart {
			covered := *record
			d.applyCover(&covered, covers[record.ID])
			if e.byID[record.ID] != nil || covered != *record && !same(&covered, record) {
				e.add(&covered)
			}
		}
	}
}
