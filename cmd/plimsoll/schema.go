package main

import (
	"github.com/spf13/cobra"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/models"
)

func (a *app) schemaCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "schema",
		Short: "Print the JSON Schema of the boat file",
		Long: `Print the JSON Schema of the boat file, with which an editor can complete keys
and check values as they are typed.`,
		Example: `  plimsoll schema > boat.schema.json`,
		Args:    cobra.NoArgs,
		RunE: func(*cobra.Command, []string) error {
			const why = "the schema is JSON, and the same for every boat"
			if err := a.refuse(why, "origin", "set", "imperial"); err != nil {
				return err
			}
			a.warnOfUnused(why, a.flagsBut(doc.When(a.format == asJSON, "format"))...)
			return a.print(models.Schema())
		},
	}
}
