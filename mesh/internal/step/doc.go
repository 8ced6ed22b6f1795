// Package step reads the surfaces of STEP files (ISO 10303-21), in the AP203,
// AP214 and AP242 schemas, for [brep] to mesh.
//
// The records are first indexed, and each is parsed only when it is reached:
//
//	product ─ representation ─ solid ─ shell ─ face ─┬─ surface
//	   └─ placed products                            └─ loop ─ edge ─ curve
//
// An entity's arguments are counted from 0, which for most is its name. A fault
// anywhere ends the descent through [brep.Source.Stopf], with the entity's line.
package step
