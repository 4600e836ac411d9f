"""Tables and reports, made with SPARQL from any store."""
