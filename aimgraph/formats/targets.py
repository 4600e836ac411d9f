"""The formats that can be written."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from aimgraph.base.errors import UsageError, WriteError
from aimgraph.base.report import Log
from aimgraph.document import Document
from aimgraph.formats import aim4
from aimgraph.formats.rdf import writer as rdf


class Target(NamedTuple):
    """An output format. Only RDF can hold many documents in one file."""

    extension: str
    media_type: str
    writer: Callable[[Document, Log], bytes] | rdf.RdfSyntax
    needs_patient: bool = False

    def write(self, document: Document, log: Log) -> bytes:
        """One document as a whole file."""
        if self.needs_patient and not document.is_about_images:
            raise WriteError(f"{document.source}: alone, annotations of annotations have no patient for a report")
        if isinstance(self.writer, rdf.RdfSyntax):
            return self.writer.write(document, log)
        return self.writer(document, log)


def _write_sr(document: Document, log: Log, *, for_ohif: bool = False) -> bytes:
    from aimgraph.formats.sr.writer import write_sr

    return write_sr(document, log, for_ohif=for_ohif)


def _write_cda(document: Document, log: Log) -> bytes:
    from aimgraph.formats.cda.writer import write_cda

    return write_cda(document, log)


TARGETS = {
    "turtle": Target(".ttl", "text/turtle", rdf.TURTLE),
    "ntriples": Target(".nt", "application/n-triples", rdf.N_TRIPLES),
    "jsonld": Target(".jsonld", "application/ld+json", rdf.JSON_LD),
    "aim": Target(".xml", "application/xml", aim4.write_xml),
    "json": Target(".json", "application/json", aim4.write_json),
    "sr": Target(".dcm", "application/dicom", _write_sr, needs_patient=True),
    "sr-ohif": Target(".dcm", "application/dicom", partial(_write_sr, for_ohif=True), needs_patient=True),
    "cda": Target(".cda.xml", "application/xml", _write_cda, needs_patient=True),
}


def target_name(to: str | None, out: str) -> str:
    """The format asked for, or the one that the output's extension implies. Otherwise a folder or `-` gets Turtle."""
    if to is None:
        fitting = [name for name, target in TARGETS.items() if out.lower().endswith(target.extension)]
        to = max(fitting, key=lambda name: len(TARGETS[name].extension), default=None)
    if to is None and (out == "-" or out.endswith("/")):
        to = "turtle"
    if to not in TARGETS:
        cause = f"there is no format {to!r}" if to else f"the name {out!r} does not say which format to write"
        raise UsageError(f"{cause}; choose one of {', '.join(TARGETS)}, and end a folder's name with /")
    return to
