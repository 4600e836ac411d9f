"""CDISC SDTM: the domains TU and TR as annotations, and the table of when treatment started."""
