matio:
  - "yes"
