"""What annotations mean. Each rule is here once, and every table, query, report, format and page follows it."""

# Goes up with any change to what is derived, here or in `graph`. A store that other rules made is derived again.
RULES = 1
