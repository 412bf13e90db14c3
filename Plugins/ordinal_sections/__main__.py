"""What the launcher of the ordinal-sections command runs."""

from ordinal_sections._command.main import launch

if __name__ == "__main__":
    launch()
