"""The filters of an analysis, and how they are built and read."""
