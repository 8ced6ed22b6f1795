package step

import (
	"regexp"
	"slices"
	"strings"
)

// role is what a record does in the structure.
type role int

const (
	noRole role = iota
	holdsItems
	givesShape
	relates
	placesOccurrence
	isOccurrence
	isLayer
	isDocument
	isBody
	hides
)

func roleOf(kind string) role {
	switch kind {
	case "SHAPE_DEFINITION_REPRESENTATION":
		return givesShape
	case "SHAPE_REPRESENTATION_RELATIONSHIP", "REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION":
		return relates
	case "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION":
		return placesOccurrence
	case "NEXT_ASSEMBLY_USAGE_OCCURRENCE":
		return isOccurrence
	case "PRESENTATION_LAYER_ASSIGNMENT":
		return isLayer
	case "INVISIBILITY":
		return hides
	case "DOCUMENT_FILE":
		return isDocument
	}
	if strings.HasSuffix(kind, "SHAPE_REPRESENTATION") {
		return holdsItems
	} else if slices.Contains(solids, kind) || slices.Contains(surfaceModels, kind) {
		return isBody
	}
	return noRole
}

// complexRole finds the parts that give a complex record a role, without parsing it.
var complexRole = regexp.MustCompile(`[()]([A-Z_]*SHAPE_REPRESENTATION(?:_RELATIONSHIP)?|REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION|NEXT_ASSEMBLY_USAGE_OCCURRENCE|MANIFOLD_SOLID_BREP)\(`)

func (r *reader) sortRecords() {
	for _, rec := range r.file.records {
		kind := rec.kind()
		if kind == "" && !strings.Contains(rec.text, "B_SPLINE_") {
			if m := complexRole.FindStringSubmatch(rec.text); m != nil {
				kind = m[1]
			}
		}
		if role := roleOf(kind); role != noRole {
			r.records[role] = append(r.records[role], r.parse(rec))
		}
	}
}
