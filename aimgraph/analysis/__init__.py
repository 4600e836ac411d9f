"""Tables, RECIST, plots and reasoning."""
