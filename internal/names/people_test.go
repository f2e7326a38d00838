package names

import "testing"

func TestNamesAreCompared(t *testing.T) {
	for _, c := range []struct {
		a, b        string
		agree, same bool
	}{
		{"Ina Quill", "QUILL, Ina", true, true},
		{"Dr. Zoë O’Quill", "Zoe OQuill MD", true, true},
		{"Ina Quill", "Ina Maria Quill", true, true},
		{"Ｉｎａ Ｑｕｉｌｌ", "Ina Qu\u00adill", true, true},
		{"Jörg Müller", "Joerg Mueller", true, true},
		{"Jörg Müller", "Jorg Muller", true, true},
		{"Anne-Marie de Wit", "DeWit, Annemarie", true, true},
		{"王小明", "小明 王", true, true},
		{"Otto Quill Jr.", "Otto Quill Junior", true, true},
		{"Otto Quill Jr.", "Otto Quill", true, true},
		{"I. Quill", "Ina Quill", true, false},
		{"Ina M. Quill", "I. Maria Quill", true, false},
		{"Quill", "Ina Quill", true, false},
		{"", "Ina Quill", true, false},
		{"", "", true, false},
		{"Unnamed patient 3fa2c1", "Ina Quill", true, false},
		{"Ina Quill", "Otto Quill", false, false},
		{"O. Quill", "Ina Quill", false, false},
		{"Ina Quill", "Otto I. Quill", false, false},
		{"Ina Quill", "Ina Marsh", false, false},
		{"Ina Maria Quill", "Ina Rose Quill", false, false},
		{"Otto Quill Jr", "Otto Quill Sr", false, false},
		{"Otto Quill II", "Otto Quill III", false, false},
		{"Otto S. Quill Jr", "Otto Quill Sr", false, false},
		{"Baby A Quill", "Baby B Quill", false, false},
		{"Twin 1 Quill", "Twin 12 Quill", false, false},
		{"Jan Quill", "Jana Quill", false, false},
		{"王 明", "王 明华", false, false},
		{"सुमन राव", "समन राव", false, false},
	} {
		for _, pair := range [][2]string{{c.a, c.b}, {c.b, c.a}} {
			if agree, same := Agree(pair[0], pair[1]), Same(pair[0], pair[1]); agree != c.agree || same != c.same {
				t.Errorf("%q: agree is %v and same is %v, want %v and %v", pair, agree, same, c.agree, c.same)
			}
		}
	}
}
