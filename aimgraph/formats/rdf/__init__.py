"""RDF files: Turtle, N-Triples and JSON-LD in and out; RDF/XML, TriG and N-Quads in."""
