package masstable

import (
	"fmt"
	"strings"
	"testing"
)

// listed writes what was read, to the gram and the millimetre.
func listed(t *Table) string {
	var items []string
	for _, it := range t.Items {
		items = append(items, fmt.Sprintf("%s %.3f %.3f", it.Name, it.Kg, *it.At))
	}
	return strings.Join(items, "; ")
}

func TestOneListInManyForms(t *testing.T) {
	const want = "engine 1250.000 {-0.200 0.000 0.600}; battery 14.500 {2.000 0.100 0.300}"
	for form, text := range map[string]string{
		"plain":               "name,mass,x,y,z\nengine,1250,-0.2,0,0.6\nbattery,14.5,2,0.1,0.3\n",
		"continental":         "\ufeffOutfit, rev. B;;;;\r\n;;;;\r\nName;Mass (kg);LCG (m);TCG (m);VCG (m)\r\nengine;1.250,0;-0,2;0;0,6\r\nbattery;14,5;2;0,1;0,3\r\nTotal;1.264,5;;;\r\n",
		"units in headings":   "Item\tWeight [t]\tLCG, mm\tTCG in cm\tVCG (mm)\nengine\t1.25\t-200\t0\t600\nbattery\t0.0145\t2000\t10\t300\n",
		"a row of units":      "Name,Mass,X,Y,Z\n,(g),mm,mm,[cm]\nengine,1250000,-200,0,60\nbattery,14500,2000,100,30\n",
		"units in cells":      "Name,Mass (lb),x (ft),y,z\nengine,1.25 t,-200 mm,0,60 cm\nbattery,14.5 kg,2 m,0.1,0.3\n",
		"any order":           "VCG,Notes,kg,Item,Description,LCG,Mass x LCG,TCG\n0.6,new,1250,#1,engine,-0.2,-250,-\n0.3,,14.5,#2,battery,2,29,0.1\n",
		"numbered":            "No.,Name,Mass,x,y,z\n#1,engine,1250,-0.2,,0.6\n#2,battery,14.5,2,0.1,0.3\n3,Total,1264.5\n",
		"quantities":          "Name,Qty,Unit mass,x,y,z\nengine,2,625,-0.2,0,0.6\nbattery,,14.5,2,0.1,0.3\n",
		"totals of each":      "Name,Qty,Mass,Total mass,x,y,z\nengine,2,625,1250,-0.2,0,0.6\nbattery,2,7.25,,2,0.1,0.3\n",
		"units that agree":    "Name,Mass,Unit,LCG,TCG,VCG,Unit,Zone\nengine,1.25 t,t,-0.2,0,0.6,m,G\nbattery,14.5,kg,2,0.1,0.3,m,in\n",
		"units of quantities": "Name,Qty,Unit,Unit mass (kg),x,y,z\nengine,1.25,t,1000,-0.2,0,0.6\nbattery,2,ft,7.25,2,0.1,0.3\n",
		"numbered by section": "No.,Name,Mass,x,y,z\n2,engine,1250,-0.2,0,0.6\n,Outfit\n2,battery,14.5,2,0.1,0.3\n",
		"sections":            "Name,Mass,x,y,z\nMachinery\nengine,1250,-0.2,0,0.6\nSubtotal,1250\nName,Mass,x,y,z\nbattery,14.5,2,0.1,0.3\nTotal outfit,14.5\n,1264.5,-0.175,0.001,0.597\n",
	} {
		table, err := Read([]byte(text), Options{})
		if err != nil {
			t.Errorf("%s: %v", form, err)
		} else if got := listed(table); got != want || strings.Contains(fmt.Sprint(table.Remarks), "the total is") {
			t.Errorf("%s: got %s, with %q", form, got, table.Remarks)
		}
	}
}

const head = "Name,Mass,LCG,TCG,VCG\n"

func TestWhatCouldBeMisreadIsRefused(t *testing.T) {
	for text, want := range map[string]string{
		"Weights in tonnes\n" + head + "a,5,1,0,1\n":           `speaks of "tonnes"`,
		"Outfit (kg; in mm)\n" + head + "a,5,1,0,1\n":          "would be read in m",
		"Name,Mass,Unit,x,z\na,5,kg,1,1\nb,2,t,1,1\n":          `line 3, column C: a column of units is not read, so "2" would be in kg and not in "t"`,
		"Name,Mass (kg),UoM,x,z\na,5,LB,1,1\n":                 `not in "LB"`,
		"Name,Mass,,x,z\na,5,tons,1,1\n":                       `not in "tons"`,
		"Name,Mass,Einheit,x,z\na,5,t,1,1\n":                   `not in "t"`,
		"Name,Qty,Unit,Mass,x,z\na,1,t,2,1,1\n":                `not in "t"`,
		"Name,Qty,Unit mass,Unit,x,z\na,9,2,lb/ft,1,1\n":       `not in "lb/ft"`,
		"Name,Mass,x,z,Length unit\na,5,1,1,ft\n":              `would be in m and not in "ft"`,
		"Name,Mass,x (ft),z,Units\na,5,1,1,ft\n":               `would be in m and not in "ft"`,
		"Name,Pieces,Mass,x,z\na,10,5,1,1\n":                   `"Pieces" looks like a number of items`,
		"Name,Units,Mass,x,z\na,10,5,1,1\n":                    "number of items",
		"Name,No. of items,Mass,x,z\na,10,5,1,1\n":             "number of items",
		"Name,No.,Unit mass,x,z\na,10,5,1,1\n":                 "number of items",
		"Name,No.,Mass,x,z\na,1,5,1,1\nb,1,6,1,1\nc,4,7,1,1\n": "line 4, column B",
		"a,1,2,3,4\n":                                    "no row heads the columns",
		head:                                             "lists no mass",
		head + "anchor,,1,0,1\n":                         `line 2: "anchor" has a position but no mass`,
		head + "anchor,5,,0,1\n":                         "line 2, column C: the cell is blank",
		head + "anchor,5\n":                              "line 2, column C",
		head + "anchor,tbd,1,0,1\n":                      "line 2, column B",
		head + "anchor,-5,1,0,1\n":                       "negative",
		head + "a,5,1,0,1\nb,5,2,0,1\n,7\n":              "line 4, column C",
		"Name,Mass,LCG,TCG stbd +,VCG\na,5,1,1,1\n":      "positive to port",
		"Name,Mass (stone),LCG,VCG\na,5,1,1\n":           "no row heads",
		"Name,Mass,LCG,TCG\na,5,1,1\n":                   "VCG or z",
		"Name,Mass,LCG,y,z\na,5,1,1,1\n":                 "either x, y and z",
		"Name,Mass (kg),Mass (lb),x,y,z\na,5,11,1,0,1\n": "head the same figure",
		"Name,Qty,Mass,x,y,z\na,2,5,1,0,1\n":             "each or of all",
		"Name,Mass,Margin,x,y,z\na,5,10,1,0,1\n":         "Margin (%)",
		"Name,Mass,Margin,x,y,z\na,5,1,1,0,1\n":          "line 2, column C: a margin of 1 could be 1 % or 100 %: write 1% or 100%, or head",
		"Name,Mass,Margin,x,y,z\na,5,0.5,1,0,1\n":        "could be 0.5 % or 50 %",
		head + strings.Repeat("a,5,1,0,1\n", MaxItems+1): "limit of 5000",
		head + "a,5,1,0,1\nName,Mass,x,y,z\nb,5,1,0,1\n": "all alike",
	} {
		if _, err := Read([]byte(text), Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.70q: got %v, want %q", text, err, want)
		}
	}
}

func TestAMarginThatIsNotInDoubtIsRead(t *testing.T) {
	for _, c := range []struct {
		heading, cell string
		want          float64
	}{{"Margin", "0.49", 0.49}, {"Margin", "1%", 0.01}, {"Margin", "100%", 1}, {"Margin (%)", "1", 0.01}, {"Margin (%)", "50", 0.5}} {
		table, err := Read([]byte("Name,Mass,x,z,"+c.heading+"\na,5,1,1,"+c.cell), Options{})
		if err != nil || table.Items[0].Margin != c.want {
			t.Errorf("%v: got %v, %v", c, table, err)
		}
	}
}

func TestRemarks(t *testing.T) {
	for text, want := range map[string]string{
		"Outfit\n" + head + "a,5,1,0,1\nTotal,5\n":              `passed over line 1 ("Outfit"), line 4 ("Total 5")`,
		"Name,Mass,x,z,Margin (kg),Moment\n#1 pump,5,1,1,2,5\n": `these columns are not used: "Margin (kg)"`,
		head + "a,5,1,0,1\nTotal,8\n":                           "the total is 8 kg, but the rows above it add up to 5 kg",
		head + "a,5,1,0,1\nb,5,3,0,1\nlight,10,2,0,1\n":         `"light" is counted, but has the mass and centre of the 2 rows above`,
		head + "outfit,10,2,0,1\na,5,1,0,1\nb,5,3,0,1\n":        `"outfit" is counted, but has the mass and centre of the 2 rows below`,
	} {
		if table, err := Read([]byte(text), Options{}); err != nil || !strings.Contains(strings.Join(table.Remarks, "\n"), want) {
			t.Errorf("%q: got %v and %v, want %q", text, table, err, want)
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add([]byte("Name,Qty,Unit mass,Margin (%),x,y,z\n,,kg,,m,m,m\na,2,5,10,1,0,1\nTotal,,10\n"))
	f.Fuzz(func(t *testing.T, data []byte) {
		table, err := Read(data, Options{})
		if err != nil {
			return
		}
		for _, it := range table.Items {
			if !(it.Kg >= 0) || it.Kg > 0 && it.At == nil {
				t.Errorf("read %+v", it)
			}
		}
	})
}
