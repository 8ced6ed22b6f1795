// Package models turns a boat file, or a bare mesh, into a boat.
//
// A [Description] is what the user wrote. [Build] reads its meshes, prepares
// the envelope, measures the hull and resolves every position, giving a [Boat]
// that package hydro can float and package rules can rate. [Load] does both.
package models
