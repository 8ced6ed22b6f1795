package starter

import (
	"fmt"
	"slices"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/yamlfile"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
	"github.com/plimsoll-hull/plimsoll/models"
)

// withFindings puts what the mesh shows into a key's help and example.
func withFindings(e models.Entry, boat *models.Boat) models.Entry {
	if e.Path == "masses" && slices.ContainsFunc(boat.Masses, func(m models.Mass) bool { return m.At == nil }) {
		e.Help += " Add at: [X, Y, Z] where it is missing."
	}
	for _, h := range boat.Survey.Hulls {
		if e.Path == "transom_cutout" && h.Cutout != nil {
			e.Help = fmt.Sprintf("The mesh has a cut-out in the transom, %s m wide with its sill at z = %s, so this key is not needed.",
				figure(h.Cutout.Width), figure(h.Cutout.Sill))
		}
	}
	for _, o := range boat.Envelope.Openings {
		if at := o.Bounds.Center(); e.Path == "closed_openings" && o.Kind == envelope.Hole {
			e.Help = "The mesh has these holes, which flood. Keep here only those that are watertight on the real boat, such as fixed windows. " +
				"Their positions are in boat axes."
			e.Example += fmt.Sprintf("- {name: hole, at: [%s, %s, %s]}\n", figure(at.X), figure(at.Y), figure(at.Z))
		}
	}
	return e
}

// section writes a key under its help: live if it is stated, or else as its
// example in a comment. It is empty for a key with neither.
func section(e models.Entry) string {
	help, value, lineBreak := "# "+wrapped(e.Help, "\n# "), typed(e), "\n"
	if value == "" {
		value, lineBreak = strings.TrimSpace(e.Example), "\n# "
	}
	switch {
	case value == "":
		return ""
	case strings.HasPrefix(value, "- "):
		return help + lineBreak + e.Path + ":" + strings.ReplaceAll("\n"+value, "\n", lineBreak+"  ")
	}
	return help + lineBreak + e.Path + ": " + value
}

// typed writes a value, or "" if it is absent. A list of groups has a line for each.
func typed(e models.Entry) string {
	var items []string
	for _, item := range e.Entries {
		items = append(items, typed(item))
	}
	switch {
	case e.Value != "" && (e.Type == "text" || e.Type == "file"):
		return yamlfile.Quote(e.Value)
	case strings.Join(items, "") == "":
		return e.Value
	case e.Type == "group":
		return "{" + strings.Join(statedKeys(e), ", ") + "}"
	case e.Entries[0].Type == "group":
		return "- " + strings.Join(items, "\n- ")
	}
	return "[" + strings.Join(items, ", ") + "]"
}

// statedKeys writes each of a group's keys that has a value.
func statedKeys(group models.Entry, except ...string) (keys []string) {
	for _, e := range group.Entries {
		if name, value := strings.TrimPrefix(e.Path, group.Path+"."), typed(e); value != "" && !slices.Contains(except, name) {
			keys = append(keys, name+": "+value)
		}
	}
	return keys
}
