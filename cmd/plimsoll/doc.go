// Plimsoll says how many people a boat may carry, and why, from a CAD export of
// her hull. It also gives hydrostatics, equilibrium, stability curves and drawings.
//
//	plimsoll init --sample skiff
//	plimsoll rate skiff.yaml
//
// "plimsoll help" lists the commands, and docs/commands.md describes them in full.
package main
