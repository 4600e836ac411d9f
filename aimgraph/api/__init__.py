"""What `aimgraph.__all__` names."""
