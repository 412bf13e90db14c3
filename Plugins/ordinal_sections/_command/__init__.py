"""The ordinal-sections command."""
