package names

import "testing"

func TestUnitKeysOverlookOnlyWhatMeansNothing(t *testing.T) {
	// The names of a line are one unit's, and each line is another unit.
	lines := map[string]int{}
	for line, spellings := range [][]string{
		{"Cardiology", "Cardiology.", "Ｃａｒｄｉｏｌｏｇｙ", " CARDIOLOGY, ", "Cardio\u200blogy", "“Cardiology”", "Cardiology-", "Cardiology。"},
		{"St. Anne's", "St Anne’s", "St Annes", "St. Anne´s"},
		{"ICU", "I.C.U."},
		{"Ear, Nose & Throat", "Ear Nose and Throat"},
		{"Ward 3B", "Ward 3-B", "Ward 3 b", "Ward3b", "Ward - 3B"},
		{"Ward 1.1", "Ward 1-1", "Ward 1.1."},
		{"Ward 11", "Ward 11."},
		{"Level 1", "Level-1"},
		{"Level -1", "Level −1"},
		{"A"}, {"A+"}, {"A*"}, {"A-", "A–", "A-."},
		{"?"}, {"-"},
	} {
		key := UnitKey(spellings[0])
		if other, taken := lines[key]; taken {
			t.Errorf("%q has the key of line %d", spellings[0], other)
		}
		lines[key] = line
		for _, spelling := range spellings {
			if got := UnitKey(spelling); got != key {
				t.Errorf("%q has the key %q, want %q", spelling, got, key)
			}
		}
	}
}
