package iges

import (
	"cmp"
	"slices"
	"strconv"
)

// The forms of property that give names.
const levelList, levelName, ownName = 1, 3, 15

// readLevelNames finds the names of levels, which most programs call layers.
func (r *reader) readLevelNames() {
	for i := range r.entities {
		if e := &r.entities[i]; e.kind == property && e.form() == levelName {
			p := r.open(e)
			p.skip(1)
			level := p.whole()
			r.levelNames[level] = p.text()
			p.leave()
		}
	}
}

// names returns those of an entity, its levels and its groups. It must not be open.
func (r *reader) names(e *entity) []string {
	if names, known := r.knownNames[e]; known {
		return names
	}
	p := r.open(e)
	defer p.leave()
	names := []string{cmp.Or(p.name(), e.label())}
	for _, level := range p.levels() {
		names = append(names, cmp.Or(r.levelNames[level], "level "+strconv.Itoa(level)))
	}
	for _, group := range r.groups[e] {
		names = append(names, r.names(group)...)
	}
	r.Spend(len(names))
	slices.Sort(names[1:])
	r.knownNames[e] = slices.Clip(slices.Compact(names))
	return r.knownNames[e]
}

// name looks among the properties, which end a record: their count, then a pointer to each.
func (p *record) name() (name string) {
	for count := 1; count < len(p.fields)-1; count++ {
		number, _ := strconv.Atoi(p.fields[len(p.fields)-count])
		e := p.reader.at(number)
		if e == nil {
			break
		}
		if e.kind == property && e.form() == ownName {
			q := p.reader.open(e)
			q.skip(1)
			name = q.text()
			q.leave()
		}
		if p.fields[len(p.fields)-count-1] == strconv.Itoa(count) {
			return name
		}
	}
	return ""
}

func (p *record) levels() (levels []int) {
	level := p.level()
	if level > 0 {
		return []int{level}
	}
	if list := p.reader.at(-level); list != nil && list.kind == property && list.form() == levelList {
		q := p.reader.open(list)
		defer q.leave()
		for range q.count() {
			levels = append(levels, q.whole())
		}
	}
	return levels
}
