package main

import (
	"strings"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"
)

// This file holds the keys and columns of format 1 in their places. A new figure
// needs no entry here: it comes after them. Only a new criterion of the guideline
// does, for its columns in CSV, whose header is written before any boat is rated.

// formatVersion is the value of the key "format" in all JSON.
const formatVersion = 1

// order puts the keys about the boat before a command's own. Some of them end
// every row of CSV, so that a row copied elsewhere still says which hull it is for.
func order(keys, columns string) doc.Order {
	return doc.Order{
		JSON: strings.Fields(`format warnings name file units up bow units_source up_source bow_source scale mirror twin_m hulls
			length_m beam_m length_source beam_source extent_m water_density_kg_m3 stretch parameters ` + keys),
		CSV:    strings.Fields(columns),
		CSVEnd: strings.Fields("name file units up bow length_m beam_m water_density_kg_m3"),
	}
}

const (
	benchKeys = `triangles envelope_triangles platform cores kernel read_s prepare_s plane_tree_s plane_plain_s
		largest_difference equilibrium_s gz_curve_s gz_points mass_kg load_assumed held_memory_bytes peak_memory_bytes`
	floatKeys = `state swamped mass_kg moment_kgm heel_deg trim_deg waterline_m draft_m draft_aft_m draft_fore_m
		volume_m3 lcg_m tcg_m vcg_m lcb_m tcb_m vcb_m gmt_m gmt_solid_m clearance_m `
)

var (
	benchOrder = order(benchKeys, benchKeys)
	knOrder    = order("keel_m", "")
	floatOrder = order(floatKeys+"flood_point hull_shares flotation",
		floatKeys+"flood_point.name flood_point.at_m.x flood_point.at_m.y flood_point.at_m.z hull_shares windage.area_m2 windage.height_m windage.stated")
	gzOrder = order(`mass_kg cg_m sunk flood_angle_deg flood_point deck_edge_deg lift_out_deg max_gz_m max_gz_heel_deg
		vanishing_deg positive_area_m_rad pitch_pole_deg`,
		"mass_kg flood_angle_deg deck_edge_deg lift_out_deg max_gz_m max_gz_heel_deg vanishing_deg")
	inspectOrder = order(`triangles meshes envelope_triangles envelope_volume_m3 skin_area_m2 min_m max_m keel_m centreplane_m aft_m fore_m
		hull_details seam_m flood_height_m flood_point inlets opening_count openings repair_count repairs notes doubts written`,
		`triangles envelope_triangles envelope_volume_m3 skin_area_m2 hulls centreplane_m aft_m fore_m
		keel_m.z seam_m flood_height_m flood_point.name opening_count repair_count warnings`)
	rateOrder = order(`error zone propulsion form persons load_kg provisional governed_by missing missing_details assessed_persons
		claimed_persons claim_holds swl volumes criteria advice flotation readings not_covered written book fails as_loaded_persons`,
		`persons provisional governed_by missing twin_m zone propulsion form hulls load_kg assessed_persons claimed_persons claim_holds
		length_source beam_source swl.kind swl.slope_deg swl.depth_m swl.point_m.x swl.point_m.y swl.point_m.z
		volumes.swl_m3 volumes.light_m3 volumes.motor_well_m3 volumes.equipment_m3 `+
			criterionColumns("volume dimensions area seats sail declared", "status limit value")+
			criterionColumns("freeboard", "status limit f_m ff_m margin_m")+
			criterionColumns("heel_light heel_loaded", "status limit moment_kgm heel_deg clearance_m reserve_kgm")+
			criterionColumns("swamped_float", "status limit heel_deg trim_deg")+
			criterionColumns("swamped_heel", "status limit moment_kgm heel_deg")+"warnings error "+
			criterionColumns("freeboard heel_light heel_loaded swamped_float swamped_heel", "or_more"))
)

func criterionColumns(ids, keys string) (paths string) {
	for id := range strings.FieldsSeq(ids) {
		for key := range strings.FieldsSeq(keys) {
			paths += "criteria." + id + "." + key + " "
		}
	}
	return paths
}
