"""The documents API."""

import re

import pyoxigraph as ox

from aimgraph.base.inputs import Input
from aimgraph.base.namespaces import DATA
from aimgraph.base.report import Insisting, Log, Report
from aimgraph.document import Document
from aimgraph.facts.sightings import Sighting
from aimgraph.facts.timeline import Timeline
from aimgraph.formats.stand_in import basis_of, stand_in
from aimgraph.formats.targets import TARGETS, target_name
from aimgraph.graph.access import gather
from aimgraph.graph.facts_record import document_iri, key_of
from aimgraph.graph.timeline_lines import annotation_iri
from aimgraph.pipeline.duplicates import distinct
from aimgraph.pipeline.listing import Listing
from aimgraph.pipeline.view import View
from aimgraph.server.exchange import Call, RefusalError, Reply, as_json, document_id, download
from aimgraph.store import changes, documents
from aimgraph.store.referrals import timeline_of
from aimgraph.store.releases import releases
from aimgraph.store.results import python_value
from aimgraph.terminology.vocabulary import Vocabulary
from aimgraph.validation.results import (
    COLUMNS,
    Result,
    ValidationReport,
    is_about_a_missing_end,
    is_about_a_missing_size,
)
from aimgraph.validation.run import check_listing, validate

_PAGE = 100


def list_documents(call: Call) -> Reply:
    start = (call.number("page", 1) - 1) * _PAGE
    with call.view() as (engine, _):
        roots = documents.find(engine, patient=call.get("patient") or None, uid=call.get("uid") or None)
        pattern = """?root ag:digest ?digest OPTIONAL { ?root aim:uniqueIdentifier ?uid }
            OPTIONAL { ?root ag:source ?source } OPTIONAL { ?root aim:person ?person . ?person aim:id ?patient }"""
        rows = sorted(engine.select_each("?root ?uid ?patient ?source", roots[start : start + _PAGE], pattern), key=str)
    found = [(document_id(root.value), *map(python_value, rest)) for root, *rest in rows]
    names = ("id", "uid", "patient_id", "source")
    return as_json({"total": len(roots), "documents": [dict(zip(names, row, strict=True)) for row in found]})


def stored(call: Call, view: View) -> Document:
    return document_at(view, key_of(call.root(view).value))


def document_at(view: View, key: str) -> Document:
    return next(documents.fetch(view.engine, [ox.NamedNode(document_iri(key)[1:-1])], view.model))


def sighting_at(view: View, key: str, node: str) -> tuple[Timeline, Sighting]:
    """The annotation that holds a node of a stored document, or else the document's first."""
    timeline = timeline_of(view.engine, view.vocabulary, key)
    own = sorted((one for one in timeline.sightings if one.facts.key == key), key=lambda one: one.position)
    if not own:
        raise RefusalError(404, "the document has no annotation")
    by_node = {one.annotation.node: one for one in own}
    if node not in by_node and len(own) > 1 and re.fullmatch(r"\w+", node, re.ASCII):
        for sighting in own:
            holder = ox.NamedNode(annotation_iri(sighting)[1:-1])
            if ox.NamedNode(f"{DATA}{key}#{node}") in gather([holder], view.engine.describe, view.model):
                return timeline, sighting
    return timeline, by_node.get(node, own[0])


def with_patient(document: Document, key: str, view: View, log: Log) -> Document:
    """For a format that needs one. Raises `WriteError` if the store does not settle whose it is."""
    if document.is_about_images:
        return document
    basis = basis_of(document, timeline_of(view.engine, view.vocabulary, key).sightings)
    referred = document_at(view, basis.facts.key)
    return stand_in(document, referred, basis.position, log)


def fetch(call: Call) -> Reply:
    target, log = TARGETS[target_name(call.get("format") or "aim", "")], Log()
    with call.view() as view:
        document = stored(call, view)
        if target.needs_patient:
            document = with_patient(document, call.path["id"], view, log)
    reply = download(target.write(document, log), target.media_type, call.path["id"] + target.extension)
    losses = "; ".join(notice.message for notice in log.take() if notice.kind in ("not-written", "changed"))
    return reply._replace(headers=reply.headers + (("Aimgraph-Losses", ascii(losses[:4000])[1:-1]),) * bool(losses))


def delete(call: Call) -> Reply:
    with call.store.open(write=True) as engine:
        view = View(engine, Vocabulary(releases(engine)))
        changes.remove(engine, [call.root(view)], view.model, view.vocabulary, Report())
    return as_json({"removed": 1})


def _listing(call: Call) -> Listing:
    """A name is only a label."""
    with call.view() as view:
        model = view.model
    files = call.files or [(call.get("name") or "upload", call.body)]
    return Listing(model, items=[Input(name[:200], content, len(content), named=True) for name, content in files])


def upload(call: Call) -> Reply:
    """All is read and checked before anything is stored."""
    listing, report, replace = _listing(call), Insisting(), call.get("replace") == "true"
    prepared = list(distinct(changes.prepare, listing, report, same="unchanged"))
    if not prepared:
        raise RefusalError(400, "the upload holds no annotation")
    if report.counts["left out"]:
        raise RefusalError(409, str(report.examples["same-identity"]).removesuffix(", and is left out"))
    with call.store.open(write=True) as engine:
        known = {} if replace else changes.digests(engine, prepared)
        for one in prepared:
            digest, source = known.get(one.key, (one.triples.digest, ""))
            if digest != one.triples.digest:
                uploaded, stored = one.triples.packed.source, source or "a stored document"
                raise RefusalError(409, f"{uploaded} has the identity of {stored} but other content")
        changes.add(engine, prepared, listing.model, Vocabulary(releases(engine)), report, replace=replace)
    ids = [one.key for one in prepared]
    return as_json({"ids": ids, "counts": report.counts, "warnings": report.grouped_warnings()}, 201)


def results_of(document: Document, key: str, view: View) -> list[Result]:
    """Alone, a document cannot show what the store has found in others: a statement's ends, or a lesion's size."""
    results = validate(document).results
    if any(map(is_about_a_missing_size, results)):
        timeline = timeline_of(view.engine, view.vocabulary, key)
        excused = set(map(annotation_iri, timeline.without_need_of_a_size()))
        results = [one for one in results if not (is_about_a_missing_size(one) and one.focus in excused)]
    return [
        result
        for result in results
        if not (is_about_a_missing_end(result) and view.engine.ask(f"{result.focus} ag:subject ?a ; ag:object ?b"))
    ]


def validate_stored(call: Call) -> Reply:
    with call.view() as view:
        return _verdict(results_of(stored(call, view), call.path["id"], view))


def validate_upload(call: Call) -> Reply:
    return _verdict(list(check_listing(_listing(call), (), (), "shacl", 1, Report())))


def _verdict(results: list[Result]) -> Reply:
    conforms = ValidationReport(results).conforms
    return as_json({"conforms": conforms, "results": [dict(zip(COLUMNS, one, strict=False)) for one in results]})
