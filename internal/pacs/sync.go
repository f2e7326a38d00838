package pacs

import (
	"cmp"
	"context"
	"log/slog"
	"maps"
	"net/url"
	"slices"
	"sync"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/dicom"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/view"
)

// Report is what one reading of an archive found.
type Report struct {
	Studies, Added, Updated, NewPatients, Held int
	// Unreadable counts the rows without a valid UID.
	Unreadable int
}

const (
	// An archive with more studies than smallArchive is read whole only every wholeEvery. In between,
	// it is asked for the studies of the last recentDays.
	smallArchive = 5000
	wholeEvery   = time.Hour
	recentDays   = 2
	// batchSize keeps a first reading from holding up other changes.
	batchSize = 2000
)

// Sync reads a whole archive now, for anyone who looks after it.
func (s *Service) Sync(ctx context.Context, actor graph.Actor, id string) (Report, error) {
	state, err := s.site.Current(ctx)
	if err != nil {
		return Report{}, err
	}
	archive, err := s.archive(ctx, view.For(state.World, actor), id)
	if err != nil {
		return Report{}, err
	}
	return s.sync(ctx, archive, true)
}

// KeepSyncing reads each archive again and again until the context ends. A slow one holds up no other.
func (s *Service) KeepSyncing(ctx context.Context, every time.Duration) {
	var running sync.WaitGroup
	var busy sync.Map
	defer running.Wait()
	for tick := time.Tick(every); ; {
		all, _ := archives.Owned(ctx, s.site.Store, wholeSite) // logged there, and tried again
		for id, archive := range all {
			if _, taken := busy.LoadOrStore(id, true); !taken {
				running.Go(func() {
					defer busy.Delete(id)
					if last := s.status(id); !archive.Removed {
						_, _ = s.sync(ctx, archive, last.size <= smallArchive || time.Since(last.whole) >= wholeEvery) // kept in its status
					}
				})
			}
		}
		select {
		case <-ctx.Done():
			return
		case <-tick:
		}
	}
}

func (s *Service) status(id string) Status {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.synced[id]
}

func (s *Service) sync(ctx context.Context, archive *Archive, whole bool) (report Report, err error) {
	studies, err := s.read(ctx, archive, whole, &report)
	if err == nil {
		err = s.fileAll(ctx, archive, studies, whole, &report)
	}
	if ctx.Err() != nil {
		return report, ctx.Err()
	}
	status := s.status(archive.ID)
	if err != nil && status.Problem != err.Error() {
		slog.ErrorContext(ctx, "an archive cannot be read", "archive", archive.ID, "error", err)
	}
	if status.Problem = ""; err != nil {
		status.Problem = err.Error()
	} else if status.At = time.Now(); whole {
		status.whole, status.size = status.At, report.Studies
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.synced[archive.ID] = status
	return report, err
}

// listed is a study, and whether the archive has its UID under more than one patient.
type listed struct {
	Study
	shared bool
}

func (s *Service) read(ctx context.Context, archive *Archive, whole bool, report *Report) (map[string]listed, error) {
	client, err := s.Client(ctx, archive.ID)
	if client == nil {
		return nil, cmp.Or(err, fault.Missing("archive"))
	}
	query := url.Values{"limit": {"1000"}, "includefield": StudyFields}
	if !whole {
		query.Set("StudyDate", time.Now().AddDate(0, 0, -recentDays).Format(dateLayout)+"-")
	}
	studies := map[string]listed{}
	for row, err := range client.Search(ctx, "/studies", query) {
		if err != nil {
			return nil, fault.New(fault.Unavailable, "%s cannot be read: %v.", archive.Name, err)
		}
		study := StudyOf(row)
		if first, again := studies[study.UID]; again {
			first.shared = first.shared || first.identifier(archive) != study.identifier(archive)
			studies[study.UID] = first
		} else if dicom.IsUID(study.UID) {
			studies[study.UID] = listed{Study: study}
		} else {
			report.Unreadable++
		}
	}
	report.Studies = len(studies)
	return studies, nil
}

// fileAll starts with the studies that have a record, since they tell whose an identifier is. It goes
// on from the oldest, so that it is the later one of two that is in doubt.
func (s *Service) fileAll(ctx context.Context, archive *Archive, studies map[string]listed, whole bool, report *Report) error {
	before, err := s.site.Current(ctx)
	if err != nil {
		return err
	}
	var known, fresh []listed
	for _, study := range slices.SortedFunc(maps.Values(studies), func(a, b listed) int {
		return cmp.Or(cmp.Compare(a.Date, b.Date), cmp.Compare(a.Time, b.Time), cmp.Compare(a.UID, b.UID))
	}) {
		if len(before.Graph.Studies(study.UID)) > 0 {
			known = append(known, study)
		} else {
			fresh = append(fresh, study)
		}
	}
	batches := slices.Collect(slices.Chunk(slices.Concat(known, fresh), batchSize))
	if len(batches) == 0 {
		batches = append(batches, nil) // What was held may have gone.
	}
	for _, batch := range batches {
		var found Report
		plan := func(v *view.Viewer) (filing sharing.Filing, err error) {
			filing, found, err = s.plan(ctx, v, archive, batch, func(uid string) bool { return whole && studies[uid].UID == "" })
			return filing, err
		}
		// Most readings find nothing new, and need not queue up with the changes.
		state, err := s.site.Current(ctx)
		if err != nil {
			return err
		}
		operator := graph.Actor{Operator: true}
		var joined int
		filing, err := plan(view.For(state.World, operator))
		if err == nil && !filing.Empty() {
			joined, err = sharing.New(s.site).FileStudies(ctx, operator, "syncArchive", plan)
		}
		if err != nil {
			return err
		}
		report.Added, report.Updated = report.Added+found.Added, report.Updated+found.Updated
		report.NewPatients, report.Held = report.NewPatients+found.NewPatients-joined, report.Held+found.Held
	}
	return nil
}

func (s *Service) matcher(ctx context.Context, v *view.Viewer, archive *Archive) (*matcher, error) {
	all, err := archives.Owned(ctx, s.site.Store, wholeSite)
	m := &matcher{Viewer: v, archive: archive, connected: map[string]bool{}, filing: sharing.Filing{CameFor: map[string]string{}}}
	for id, other := range all {
		m.connected[id] = !other.Removed
	}
	return m, err
}

func (s *Service) plan(ctx context.Context, v *view.Viewer, archive *Archive, batch []listed, gone func(uid string) bool) (_ sharing.Filing, report Report, err error) {
	m, err := s.matcher(ctx, v, archive)
	if err != nil {
		return sharing.Filing{}, report, err
	}
	held, err := heldStudies.Owned(ctx, s.site.Store, archive.ID)
	for _, study := range batch {
		now := Held{ID: opaque("held/", archive.ID, study.UID), Archive: archive.ID, Study: study.Study, Doubt: SharedUID}
		old := held[now.ID]
		if old != nil && old.Dismissed && old.Study == now.Study {
			continue
		}
		if !study.shared {
			now.Doubt = m.match(study.Study)
		}
		if now.Doubt != "" {
			report.Held++
		}
		switch {
		case now.Doubt == "" && old != nil:
			m.filing.Documents = append(m.filing.Documents, heldStudies.Delete(now.ID))
		case now.Doubt != "" && (old == nil || *old != now):
			m.filing.Documents = append(m.filing.Documents, now.document())
		}
	}
	for id, old := range held {
		if gone(old.UID) {
			m.filing.Documents = append(m.filing.Documents, heldStudies.Delete(id))
		}
	}
	for _, record := range m.filing.Records {
		if v.Graph.Record(record.ID) == nil {
			report.Added++
		}
	}
	report.Updated, report.NewPatients = len(m.filing.Records)-report.Added, len(m.filing.Patients)
	return m.filing, report, err
}
