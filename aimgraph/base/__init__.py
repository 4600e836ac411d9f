"""What every other package uses: errors, warnings, files, text and rows."""
