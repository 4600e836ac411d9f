"""The SPARQL endpoint, the API and the viewer."""
