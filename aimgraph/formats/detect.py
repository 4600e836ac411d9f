"""Reading an input of any format. What it is follows from its content."""

import io
import re
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import IO

from aimgraph.base.errors import NotAnAnnotationError, ReadError
from aimgraph.base.harm import Harm
from aimgraph.base.inputs import IO_ERRORS, ZIP_MAGIC, Input, read_error, read_limited, zip_members
from aimgraph.base.rdf import TURTLE_START
from aimgraph.base.report import Log
from aimgraph.base.syntax import Element, find_json, json_element, local, parse_json, parse_xml
from aimgraph.base.text import marked_encoding, to_utf8
from aimgraph.document import Document, Node
from aimgraph.formats import aim3, aim4
from aimgraph.formats.rdf.reader import read_rdf
from aimgraph.formats.sdtm.sheets import is_workbook
from aimgraph.formats.sdtm.tables import Trial, domains_in, may_be_table, with_trials
from aimgraph.model import Model, load_model
from aimgraph.terminology.dicom import STORAGE, sop_class_name

# RDF past this size is streamed to disk. It must then be UTF-8, as RDF's own rules require.
LARGE = 32 * 2**20
_HEAD = 2**16
_READERS: dict[str, Callable[[Element, Model, Log], Node]] = {
    **dict.fromkeys(aim4.ROOTS, aim4.read_collection),
    **dict.fromkeys(aim3.ROOTS, aim3.read_annotation),
}
_CDA_ROOT = "ClinicalDocument"
_ROOTS = (*_READERS, _CDA_ROOT)
_ANNOTATION_SUFFIX = re.compile(r"\.(xml|json|jsonld|ttl|nt|nq|trig|rdf|dcm)(\.gz)?$", re.IGNORECASE)
_XML_ROOT = re.compile(rb"(?:\s|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^\[>]*(?:\[.*?\]\s*)?>)*+<([\w:.-]+)[\s/>]", re.DOTALL)
_JSON = re.compile(rb"\s*(\{|\[\s*[{\[\]])")
_DICOM_JSON = re.compile(rb'\s*\[?\s*\{\s*"[0-9A-Fa-f]{8}"\s*:\s*\{')
_AIM_ELEMENT = re.compile(
    rb"<(\w+:)?(ImageAnnotation|AnnotationOfAnnotation)(Collection)?\s[^>]*aimVersion", re.IGNORECASE
)
_BARE_DICOM = re.compile(rb"[\x02\x08]\0[\x00-\x16]\0.{4,400}1\.2\.840\.10008\.", re.DOTALL)
_SOP_CLASS = re.compile(rb"\x08\0\x16\0.{4}([\d.]+)|\x02\0\x02\0.{4}([\d.]+)", re.DOTALL)
_EPAD_WRAPPER = "imageAnnotations"
_APPLE_DOUBLE = b"\x00\x05\x16\x07"


def read_input(item: Input | Trial, model: Model) -> Iterator[Document | ReadError]:
    """The documents in an input. Whatever goes wrong is yielded as an error that names the input."""
    if isinstance(item, Trial):
        yield from _read_trial(item, model)
        return
    try:
        yield from _read(item, model, Log(item.name))
    except NotAnAnnotationError as error:
        if may_be_table(item) and domains_in(item):  # it lacks the other table, and the error says so
            yield from _read_trial(Trial((item,)), model)
        else:
            yield read_error(error, item.name)
    except (ReadError, RecursionError, *IO_ERRORS) as error:
        yield read_error(error, item.name)


def _read_trial(trial: Trial, model: Model) -> Iterator[Document | ReadError]:
    from aimgraph.formats.sdtm.reader import read_sdtm

    return read_sdtm(trial, model)


def is_annotation(path: Path) -> bool:
    """Whether a folder's reader would take this file, even if only to report it as damaged."""
    found = read_input(Input(path.name, str(path), 0), load_model())
    return any(not isinstance(one, NotAnAnnotationError) for one in found)


def _read(item: Input, model: Model, log: Log) -> Iterator[Document | ReadError]:
    with item.open() as stream:
        head = stream.read(_HEAD)
        if head.startswith(ZIP_MAGIC):
            members = zip_members(item)
            if is_workbook(members):
                raise NotAnAnnotationError("a workbook without the SDTM tables TU and TR")
            for member in with_trials(members):
                yield from read_input(member, model)
            return
        if head[128:132] == b"DICM" or _BARE_DICOM.match(head):
            yield from _read_dicom(stream, head, model, log)
            return
        encoding = marked_encoding(head)
        sample = head.decode(encoding, "ignore").lstrip("\ufeff").encode() if encoding else head
        syntax, is_rdf = _sniff(sample, item)
        if is_rdf:
            head += stream.read(LARGE)
            if len(head) > LARGE:
                yield from read_rdf(item.open, syntax, model, log, on_disk=True)
                return
        data = to_utf8(read_limited(stream, head) if len(head) >= _HEAD else head, log)
    if is_rdf:
        yield from read_rdf(lambda: io.BytesIO(data), syntax, model, log, on_disk=False)
        return
    if syntax == "json" and _DICOM_JSON.match(data):
        from aimgraph.formats.sr.dicom_json import read_dicom_json

        for found in read_dicom_json(data, model, log):
            yield read_error(found, item.name) if isinstance(found, ReadError) else found
        return
    if syntax == "xml" and (root := aim4.read_by_layout(data, model)):
        yield _with_xml(Document(root, item.name, log.take()), data)
        return
    for element in _xml_roots(parse_xml(data), log) if syntax == "xml" else _json_roots(data):
        if local(element.tag) == _CDA_ROOT:
            yield from _read_cda(element, model, log)
            continue
        document = Document(_read_tree(element, model, log), item.name, log.take())
        yield _with_xml(document, data) if syntax == "xml" and local(element.tag) in aim4.ROOTS else document


def _read_cda(report: Element, model: Model, log: Log) -> Iterator[Document]:
    from aimgraph.formats.cda.reader import read_cda

    for root in read_cda(report, model, log):
        yield Document(root, log.source, log.take())


def _with_xml(document: Document, data: bytes) -> Document:
    document.xml = data
    return document


def _read_dicom(stream: IO[bytes], head: bytes, model: Model, log: Log) -> Iterator[Document]:
    """An image is told by its first bytes, so that a folder of them is skipped quickly."""
    named = _SOP_CLASS.search(head[:2000])
    sop_class = (named[1] or named[2]).decode() if named else ""
    if len(head) > 400 and len(sop_class) > 12 and not sop_class.startswith(STORAGE + "88."):
        raise NotAnAnnotationError(f"a DICOM object of the class {sop_class_name(sop_class)}, not a report")
    from aimgraph.formats.sr.decode import decode_file
    from aimgraph.formats.sr.reader import read_sr

    for root in read_sr(decode_file(read_limited(stream, head), log), model, log):
        yield Document(root, log.source, log.take())


def _sniff(head: bytes, item: Input) -> tuple[str, bool]:
    """The syntax, and whether it holds RDF."""
    if TURTLE_START.match(head):
        return "turtle", True
    if root := _XML_ROOT.match(head):
        name = local(root[1].decode())
        if name != "RDF" and name not in _ROOTS:
            if _AIM_ELEMENT.search(head):  # as in ePAD's downloads, which wrap several collections
                return "xml", False
            raise NotAnAnnotationError(f"XML with the root element <{name}>, not an annotation")
        return "xml", name == "RDF"
    if _JSON.match(head):
        return "json", bool(
            re.search(rb'"@(context|id|graph)"', head) and not re.search(rb'"(\w+:)?\w+Collection"\s*:', head)
        )
    looks_like_one = _ANNOTATION_SUFFIX.search(item.name) or _AIM_ELEMENT.search(head[:1000])
    if looks_like_one and not head.startswith(_APPLE_DOUBLE):
        if head.lstrip().startswith(b"<"):
            return "xml", False  # the parser says what is wrong
        raise ReadError("the file is empty" if not head.strip() else "damaged: its content is of no known format")
    raise NotAnAnnotationError("not an annotation in any known format")


def _xml_roots(root: Element, log: Log) -> list[Element]:
    """The root itself, or the collections that it wraps."""
    name = local(root.tag)
    if name in _ROOTS:
        return [root]
    collections = [child for child in root if local(child.tag) in aim4.ROOTS]
    # An unknown element around one collection may belong to a format that says more about it.
    if len(collections) < (1 if name == _EPAD_WRAPPER else 2):
        if any(local(element.tag) in _ROOTS for element in root.iter()):
            raise ReadError(f"holds an annotation, but its root element is <{name}>")
        return [root]
    for child in root:
        if local(child.tag) not in aim4.ROOTS:
            message = f"<{local(child.tag)}> lies beside the collections in <{name}>, and is left out"
            log.warn("unknown-field", message, child.sourceline, Harm.LOSS)
    return collections


def _json_roots(data: bytes) -> list[Element]:
    try:
        content = parse_json(data)
    except ReadError:
        if b"Annotation" in data or len(data) < 64:
            raise
        content = None
    if roots := [json_element(name, value) for name, value in find_json(content, aim4.ROOTS)]:
        return roots
    raise NotAnAnnotationError("JSON without an AIM collection in it")


def _read_tree(element: Element, model: Model, log: Log) -> Node:
    if not (reader := _READERS.get(local(element.tag))):
        raise NotAnAnnotationError(f"XML with the root element <{local(element.tag)}>, not an annotation")
    return reader(element, model, log)
